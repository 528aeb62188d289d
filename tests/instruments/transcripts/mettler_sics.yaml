spec: "1.1"
devices:
  mettler_sics:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r\n", r: "\r\n"}
    dialogues:
      - {q: "I4", r: "I4 A \"0123456789\""}
      - {q: "SI", r: "S S     100.00 g"}
      - {q: "T", r: "T S     100.00 g"}
resources:
  ASRL1::INSTR: {device: mettler_sics}
