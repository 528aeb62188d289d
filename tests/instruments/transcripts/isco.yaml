spec: "1.1"
devices:
  isco:
    delimiter: ""
    eom:
      ASRL INSTR: {q: "\r", r: "\r"}
    dialogues:
      - {q: ""}
      - {q: "6R008IDENTIFY84", r: "R020SERIES=1, Model 260D PUMP, REV 1BE"}
      - {q: "6R006REMOTE16", r: "R 8E"}
      - {q: "6R00AUNITSA=PSIDA", r: "R 8E"}
      - {q: "6R00BCONST PRESSA2", r: "R 8E"}
      - {q: "6R00CPRESS=1000.0EC", r: "R 8E"}
      - {q: "6R003RUNF0", r: "R 8E"}
      - {q: "6R006PRESSA14", r: "R00EPRESSA=1000.0 BF"}
      - {q: "6R004VOLAB2", r: "R00BVOLA=50.25 83"}
      - {q: "6R004STOP9E", r: "R 8E"}
resources:
  ASRL1::INSTR: {device: isco}
