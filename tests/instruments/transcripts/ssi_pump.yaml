spec: "1.1"
devices:
  ssi_pump:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r", r: "/"}
    dialogues:
      - {q: "ID", r: "OK,v1.00 SR3O firmware"}
      - {q: "CS", r: "OK,1.00,6000,0,psi,0,1,0"}
      - {q: "PU", r: "OK,psi"}
      - {q: "FI100", r: "OK"}
      - {q: "RU", r: "OK"}
      - {q: "CS", r: "OK,1.00,6000,0,psi,0,1,0"}
      - {q: "PR", r: "OK,1500"}
      - {q: "ST", r: "OK"}
resources:
  ASRL1::INSTR: {device: ssi_pump}
