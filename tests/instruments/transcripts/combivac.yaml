spec: "1.1"
devices:
  combivac:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r", r: "\r"}
    dialogues:
      - {q: "MES R TM1", r: "\u0006TM1:MBAR  : 1.00E+03"}
      - {q: "MES R TM1", r: "\u0006TM1:MBAR  : 1.00E+03"}
resources:
  ASRL1::INSTR: {device: combivac}
