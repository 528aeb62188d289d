spec: "1.1"
devices:
  pt100:
    delimiter: ""
    eom:
      GPIB INSTR: {q: "\n", r: "\n"}
    dialogues:
      - {q: "*IDN?", r: "KEITHLEY INSTRUMENTS INC.,MODEL 2000,0,A20  /A02"}
      - {q: "*CLS;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: ":CONF:FRES;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: ":SENS:FRES:RANG:AUTO 1;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: ":SENS:FRES:NPLC 10;:SYST:ERR?", r: "+0,\"No error\""}
      - {q: "READ?", r: "+1.38505500E+02"}
resources:
  GPIB0::16::INSTR: {device: pt100}
