spec: "1.1"
devices:
  agilent53131a:
    delimiter: ""
    eom:
      GPIB INSTR: {q: "\n", r: "\n"}
    dialogues:
      - {q: "*IDN?", r: "HEWLETT-PACKARD,53131A,0,3944"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: ":SENS:FUNC \"PER 1\";:SYST:ERR?", r: "+0,\"No error\""}
      - {q: ":FREQ:ARM:STOP:SOUR TIM;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: ":FREQ:ARM:STOP:TIM 1;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "READ?", r: "+2.6123456789E-003"}
resources:
  GPIB0::22::INSTR: {device: agilent53131a}
