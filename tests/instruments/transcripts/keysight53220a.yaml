spec: "1.1"
devices:
  keysight53220a:
    delimiter: ""
    eom:
      GPIB INSTR: {q: "\n", r: "\n"}
    dialogues:
      - {q: "*IDN?", r: "Agilent Technologies,53220A,0,3.00"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "CONF:PER;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "SENS:FREQ:GATE:TIME 0.1;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "SYST:TIM 0.2;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "READ?", r: "+1.00230000000000E-007"}
resources:
  GPIB0::16::INSTR: {device: keysight53220a}
