spec: "1.1"
devices:
  polyscience:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r", r: "\r"}
    dialogues:
      - {q: "SE0", r: "!"}
      - {q: "RU", r: "C"}
      - {q: "SS25.00", r: "!"}
      - {q: "RS", r: "25.0"}
      - {q: "SO1", r: "!"}
      - {q: "RT", r: "24.9"}
resources:
  ASRL1::INSTR: {device: polyscience}
