spec: "1.1"
devices:
  zaber:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r\n", r: "\r\n"}
    dialogues:
      - {q: "/1 1 get resolution:AA", r: "@01 1 OK IDLE -- 64"}
      - {q: "/1 1 move abs 10000:40", r: "@01 1 OK BUSY -- 0"}
      - {q: "/1 1:7E", r: "@01 1 OK IDLE -- 0"}
      - {q: "/1 1 get pos:AC", r: "@01 1 OK IDLE -- 10000"}
      - {q: "/1 1 stop:98", r: "@01 1 OK IDLE -- 0"}
resources:
  ASRL1::INSTR: {device: zaber}
