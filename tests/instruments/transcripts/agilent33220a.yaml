spec: "1.1"
devices:
  agilent33220a:
    delimiter: ""
    eom:
      GPIB INSTR: {q: "\n", r: "\n"}
    dialogues:
      - {q: "*IDN?", r: "Agilent Technologies,33220A,0,2.07-2.06-22-2"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "OUTP:LOAD 50;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "FUNC SIN;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "FREQ 1000;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "VOLT:UNIT VPP;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "VOLT 1;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "VOLT:OFFS 0;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "FUNC:PULS:HOLD DCYC;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "FUNC PULS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "PULS:PER 1;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "VOLT:HIGH 5;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "VOLT:LOW 0;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "FUNC:PULS:DCYC 25.000;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "OUTP 1;:SYST:ERR?", r: "+0,\"No error\""}
resources:
  GPIB0::22::INSTR: {device: agilent33220a}
