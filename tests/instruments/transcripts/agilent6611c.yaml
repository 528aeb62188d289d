spec: "1.1"
devices:
  agilent6611c:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\n", r: "\r\n"}
    dialogues:
      - {q: "SYST:REM"}
      - {q: "*IDN?", r: "HEWLETT-PACKARD,6611C,0,A.01.05"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "SENS:CURR:RANG 0.02;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "VOLT 5.0000;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "SENS:CURR:RANG 0.02;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "OUTP ON;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "MEAS:VOLT?", r: "5.10000E+0"}
      - {q: "MEAS:CURR?", r: "-5.76047E-4"}
resources:
  ASRL1::INSTR: {device: agilent6611c}
