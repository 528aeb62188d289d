spec: "1.1"
devices:
  hart7040:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r", r: "\r\n"}
    dialogues:
      - {q: "lf=on"}
      - {q: "du=h"}
      - {q: "sa=0"}
      - {q: "*ver", r: "ver.7040,1.21"}
      - {q: "u=c"}
      - {q: "u", r: "u: c"}
      - {q: "s=50.00"}
      - {q: "s", r: "set: 50.00 C"}
      - {q: "t", r: "t: 55.69 C"}
resources:
  ASRL1::INSTR: {device: hart7040}
