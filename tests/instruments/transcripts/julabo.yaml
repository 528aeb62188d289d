spec: "1.1"
devices:
  julabo:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r", r: "\r\n"}
    dialogues:
      - {q: "status", r: "02 REMOTE STOP"}
      - {q: "version", r: "JULABO HE"}
      - {q: "out_mode_04 1"}
      - {q: "status", r: "02 REMOTE STOP"}
      - {q: "out_mode_04 1"}
      - {q: "in_mode_04", r: "1"}
      - {q: "out_sp_00 55.50"}
      - {q: "in_sp_00", r: "55.5"}
      - {q: "out_mode_05 1"}
      - {q: "in_mode_05", r: "1"}
      - {q: "in_pv_00", r: "\u001123.50"}
resources:
  ASRL1::INSTR: {device: julabo}
