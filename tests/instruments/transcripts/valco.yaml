spec: "1.1"
devices:
  valco:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r", r: "\r"}
    dialogues:
      - {q: "CP", r: "Position is \"B\""}
      - {q: "GOB"}
      - {q: "CP", r: "Position is \"B\""}
resources:
  ASRL1::INSTR: {device: valco}
