spec: "1.1"
devices:
  paroscientific:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r\n", r: "\r\n"}
    dialogues:
      - {q: "*0100SN", r: "*0001SN=123456"}
      - {q: "*0100UN", r: "*0001UN=1"}
      - {q: "*0100P3", r: "*000114.6959"}
resources:
  ASRL1::INSTR: {device: paroscientific}
