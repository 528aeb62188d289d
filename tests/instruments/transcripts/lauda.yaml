spec: "1.1"
devices:
  lauda:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r\n", r: "\r\n"}
    dialogues:
      - {q: "STAT", r: "0000000"}
      - {q: "TYPE", r: "RP 4050"}
      - {q: "OUT_SP_00_30.50", r: "OK"}
      - {q: "START", r: "OK"}
      - {q: "STATUS", r: "0"}
      - {q: "IN_MODE_02", r: "0"}
      - {q: "IN_SP_00", r: "030.50"}
      - {q: "IN_PV_00", r: "-12.34"}
resources:
  ASRL1::INSTR: {device: lauda}
