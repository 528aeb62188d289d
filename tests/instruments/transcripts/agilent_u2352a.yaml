spec: "1.1"
devices:
  agilent_u2352a:
    delimiter: ""
    eom:
      GPIB INSTR: {q: "\n", r: "\n"}
    dialogues:
      - {q: "*IDN?", r: "Agilent Technologies,U2352A,0,0"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "ROUT:SCAN (@101);:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "ROUT:CHAN:RANG 10,(@101);:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "ROUT:CHAN:POL BIP,(@101);:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "STOP;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "ACQ:SRAT 10000;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "ACQ:POIN 2;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "DIG;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "WAV:COMP?", r: "YES"}
      - {q: "WAV:DATA?", r: "#800000004\n1\u00e9"}
resources:
  GPIB0::22::INSTR: {device: agilent_u2352a}
