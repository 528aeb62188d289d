spec: "1.1"
devices:
  keithley2000:
    delimiter: ""
    eom:
      GPIB INSTR: {q: "\n", r: "\n"}
    dialogues:
      - {q: "*IDN?", r: "KEITHLEY INSTRUMENTS INC.,MODEL 2000,0,A20  /A02"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: ":CONF:VOLT:DC;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: ":SENS:VOLT:DC:RANG 0.1;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: ":SENS:VOLT:DC:NPLC 10;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "READ?", r: "+1.23456789E-02"}
resources:
  GPIB0::16::INSTR: {device: keithley2000}
