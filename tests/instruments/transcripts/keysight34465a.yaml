spec: "1.1"
devices:
  keysight34465a:
    delimiter: ""
    eom:
      GPIB INSTR: {q: "\n", r: "\n"}
    dialogues:
      - {q: "*IDN?", r: "Keysight Technologies,34465A,0,A.02.14"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "FUNC \"VOLT:DC\";:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "VOLT:DC:RANG 0.1;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "VOLT:DC:NPLC 10;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "READ?", r: "+1.23456789E-02"}
resources:
  GPIB0::16::INSTR: {device: keysight34465a}
