spec: "1.1"
devices:
  agilent3458a:
    delimiter: ""
    eom:
      GPIB INSTR: {q: "\n", r: "\r\n"}
    dialogues:
      - {q: "END ALWAYS;ID?", r: "HP3458A"}
      - {q: "PRESET NORM;END ALWAYS;OHMF;RANGE AUTO;NPLC 100;NDIG 8;AZERO ON;TRIG HOLD;ERRSTR?", r: "0,\"NO ERROR\""}
      - {q: "TRIG SGL", r: "+1.00000000E-03"}
resources:
  GPIB0::22::INSTR: {device: agilent3458a}
