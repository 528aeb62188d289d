spec: "1.1"
devices:
  agilent34980a:
    delimiter: ""
    eom:
      GPIB INSTR: {q: "\n", r: "\n"}
    dialogues:
      - {q: "*IDN?", r: "Agilent Technologies,34980A,0,0"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "CONF:TEMP FRTD,85,(@1001);:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "TEMP:TRAN:FRTD:RES 100,(@1001);:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "UNIT:TEMP C,(@1001);:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "FORM:READ:CHAN OFF;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "ROUT:SCAN (@1001);:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "READ?", r: "+1.09734000E+02"}
resources:
  GPIB0::22::INSTR: {device: agilent34980a}
