spec: "1.1"
devices:
  fluke1529:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r", r: "\r\n"}
    dialogues:
      - {q: "*IDN?", r: "HART,1529,0,0"}
      - {q: "FORM:STAM ON"}
      - {q: "FETC? 2", r: "1,2,25.0011,C,14,5,35,2000,9,5"}
      - {q: "FETC? 2", r: "1,2,25.0011,C,14,5,35,2000,9,5"}
resources:
  ASRL1::INSTR: {device: fluke1529}
