spec: "1.1"
devices:
  agilent34970a:
    delimiter: ""
    eom:
      GPIB INSTR: {q: "\n", r: "\n"}
    dialogues:
      - {q: "*IDN?", r: "HEWLETT-PACKARD,34970A,0,13-2-2"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "CONF:TEMP FRTD,85,(@101,102);:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "TEMP:TRAN:FRTD:RES 100,(@101,102);:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "UNIT:TEMP C,(@101,102);:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "FORM:READ:CHAN OFF;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "ROUT:SCAN (@101,102);:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "READ?", r: "+1.09734000E+02,+1.09741000E+02"}
resources:
  GPIB0::22::INSTR: {device: agilent34970a}
