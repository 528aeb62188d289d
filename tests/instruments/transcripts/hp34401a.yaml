spec: "1.1"
devices:
  hp34401a:
    delimiter: ""
    eom:
      GPIB INSTR: {q: "\n", r: "\n"}
    dialogues:
      - {q: "*IDN?", r: "HEWLETT-PACKARD,34401A,0,11-5-2"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "FUNC \"VOLT:DC\";:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "VOLT:DC:RANG 0.1;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "VOLT:DC:NPLC 10;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "ZERO:AUTO ON;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "READ?", r: "+1.23456789E-02"}
resources:
  GPIB0::22::INSTR: {device: hp34401a}
