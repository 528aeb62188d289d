spec: "1.1"
devices:
  agilent_e3640a:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\n", r: "\r\n"}
    dialogues:
      - {q: "SYST:REM"}
      - {q: "*IDN?", r: "Agilent Technologies,E3640A,0,1.8-5.0-1.0"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "VOLT 5.0000;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "OUTP OFF;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "MEAS:VOLT?", r: "+5.00000000E+00"}
      - {q: "MEAS:CURR?", r: "+1.00000000E+00"}
resources:
  ASRL1::INSTR: {device: agilent_e3640a}
