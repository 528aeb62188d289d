spec: "1.1"
devices:
  dpi104:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r\n", r: "\r\n"}
    dialogues:
      - {q: "#IR1?:60", r: "!IR1=  0.09:19"}
      - {q: "#IR1?:60", r: "!IR1=  0.09:19"}
      - {q: "#IU1=01:58"}
      - {q: "#IR1?:60", r: "!IR1=  0.09:19"}
resources:
  ASRL1::INSTR: {device: dpi104}
