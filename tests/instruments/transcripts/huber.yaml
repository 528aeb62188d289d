spec: "1.1"
devices:
  huber:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r\n", r: "\r\n"}
    dialogues:
      - {q: "{M1B****", r: "{S1B0001"}
      - {q: "{M1C****", r: "{S1C0000"}
      - {q: "{M0007D0", r: "{S0007D0"}
      - {q: "{M140001", r: "{S140001"}
      - {q: "{M01****", r: "{S01FB2E"}
resources:
  ASRL1::INSTR: {device: huber}
