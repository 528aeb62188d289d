spec: "1.1"
devices:
  mettler_at:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r\n", r: "\r\n"}
    dialogues:
      - {q: "SI", r: "S     0.00012 g"}
      - {q: "T"}
      - {q: "SI", r: "S     0.00012 g"}
      - {q: "SI", r: "S     0.00012 g"}
resources:
  ASRL1::INSTR: {device: mettler_at}
