<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>virtuallab</name>
    <message>
      <source>{dof:.1f} effective degrees of freedom, so 95 % needs k = {k:.2f}</source>
      <translation>{dof:.1f} grados de libertad efectivos, así que el 95 % requiere k = {k:.2f}</translation>
    </message>
    <message>
      <source>Over 100 effective degrees of freedom, so k = 2 covers 95 %</source>
      <translation>Más de 100 grados de libertad efectivos, así que k = 2 cubre el 95 %</translation>
    </message>
    <message>
      <source>our points against their fit</source>
      <translation>nuestros puntos frente a su ajuste</translation>
    </message>
    <message>
      <source>our points against its equation</source>
      <translation>nuestros puntos frente a su ecuación</translation>
    </message>
    <message>
      <source>point against point, at the same states</source>
      <translation>punto a punto, en los mismos estados</translation>
    </message>
    <message>
      <source>our fit against their points</source>
      <translation>nuestro ajuste frente a sus puntos</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Densidad</translation>
    </message>
    <message>
      <source>Viscosity</source>
      <translation>Viscosidad</translation>
    </message>
    <message>
      <source>Heat capacity</source>
      <translation>Capacidad calorífica</translation>
    </message>
    <message>
      <source>Solubility</source>
      <translation>Solubilidad</translation>
    </message>
    <message>
      <source>Kinematic viscosity</source>
      <translation>Viscosidad cinemática</translation>
    </message>
    <message>
      <source>Excess volume</source>
      <translation>Volumen de exceso</translation>
    </message>
    <message>
      <source>Viscosity deviation</source>
      <translation>Desviación de la viscosidad</translation>
    </message>
    <message>
      <source>Deviation of the kinematic viscosity</source>
      <translation>Desviación de la viscosidad cinemática</translation>
    </message>
    <message>
      <source>The baseline is doubtful at {times} s: {why}.</source>
      <translation>La línea base es dudosa en {times} s: {why}.</translation>
    </message>
    <message>
      <source>Expanded liquid</source>
      <translation>Líquido expandido</translation>
    </message>
    <message>
      <source>Expanded gas</source>
      <translation>Gas expandido</translation>
    </message>
    <message>
      <source>Virial equation</source>
      <translation>Ecuación del virial</translation>
    </message>
    <message>
      <source>Coexistence curve</source>
      <translation>Curva de coexistencia</translation>
    </message>
    <message>
      <source>PC-SAFT finds two phases at this state</source>
      <translation>PC-SAFT encuentra dos fases en este estado</translation>
    </message>
    <message>
      <source>PC-SAFT has no solution at this state</source>
      <translation>PC-SAFT no tiene solución en este estado</translation>
    </message>
    <message>
      <source>a pure fluid says nothing about k_ij</source>
      <translation>un fluido puro no informa sobre k_ij</translation>
    </message>
    <message>
      <source>Your own</source>
      <translation>Propios</translation>
    </message>
    <message>
      <source>it is cut off by the end of the record</source>
      <translation>el final del registro lo corta</translation>
    </message>
    <message>
      <source>it runs into a negative peak</source>
      <translation>se solapa con un pico negativo</translation>
    </message>
    <message>
      <source>another baseline would change its area by over 5 %</source>
      <translation>otra línea base cambiaría su área en más del 5 %</translation>
    </message>
    <message>
      <source>Assumed, not stated in the bench: {names}</source>
      <translation>Supuesto, no indicado en el banco: {names}</translation>
    </message>
    <message>
      <source>{reason}, {left} to go</source>
      <translation>{reason}, faltan {left}</translation>
    </message>
    <message>
      <source>{name} is {value} {unit}, needs {target:g} ± {tolerance:g}</source>
      <translation>{name}: {value} {unit}, se requiere {target:g} ± {tolerance:g}</translation>
    </message>
    <message>
      <source>{name} is {value:.4g} {unit}, needs {ceiling:g} or less</source>
      <translation>{name}: {value:.4g} {unit}, se requiere {ceiling:g} o menos</translation>
    </message>
    <message>
      <source>{name} s = {s:.2g} {unit}, needs {limit:g}</source>
      <translation>{name}: s = {s:.2g} {unit}, se requiere {limit:g}</translation>
    </message>
    <message>
      <source>{name} within {band:g} {unit} for {held:.0f} s, needs {span:g} s</source>
      <translation>{name} dentro de {band:g} {unit} durante {held:.0f} s, se requieren {span:g} s</translation>
    </message>
    <message>
      <source>{name} drifts {drift:.2g} {unit} in {span:g} s, needs {limit:g}</source>
      <translation>{name} deriva {drift:.2g} {unit} en {span:g} s; se necesita {limit:g}</translation>
    </message>
    <message>
      <source>In the working equation</source>
      <translation>En la ecuación de trabajo</translation>
    </message>
    <message>
      <source>In the uncertainty budget</source>
      <translation>En el balance de incertidumbre</translation>
    </message>
    <message>
      <source>For operating and guarding the rig</source>
      <translation>Para operar y proteger el equipo</translation>
    </message>
    <message>
      <source>U is over 20 % of the value, where a linear budget no longer holds</source>
      <translation>U supera el 20 % del valor, y un balance lineal ya no es válido</translation>
    </message>
    <message>
      <source>{name} reads {value}, but {other} {other_value}. {advice}</source>
      <translation>{name} marca {value}, pero {other} {other_value}. {advice}</translation>
    </message>
    <message>
      <source>{name} reads {value} where it must be {expected}. {advice}</source>
      <translation>{name} marca {value} cuando debe ser {expected}. {advice}</translation>
    </message>
    <message>
      <source>{name} jumped from {before} to {value} with nothing to cause it. {advice}</source>
      <translation>{name} saltó de {before} a {value} sin causa alguna. {advice}</translation>
    </message>
    <message>
      <source>{name} has stayed at {value} while {cause} went from {before} to {after}. The {role} is frozen.</source>
      <translation>{name} sigue en {value} mientras {cause} pasó de {before} a {after}. La lectura de {role} está congelada.</translation>
    </message>
    <message>
      <source>The {role} has refused a command, or reports a fault. Look at its panel.</source>
      <translation>Orden rechazada o avería ({role}). Mirar su panel.</translation>
    </message>
    <message>
      <source>If the bath does not confirm that, the thermometer has a bad lead or is in °F.</source>
      <translation>Si el baño no lo confirma, el termómetro tiene un cable en mal estado o está en °F.</translation>
    </message>
    <message>
      <source>If nothing drives it, the gauge has changed its unit or its zero.</source>
      <translation>Si nada la impulsa, el manómetro ha cambiado de unidad o de cero.</translation>
    </message>
    <message>
      <source>{name} reads {value:.5g} {unit}, and its limit is {limit:g} {unit}.</source>
      <translation>{name} marca {value:.5g} {unit}, y su límite es {limit:g} {unit}.</translation>
    </message>
    <message>
      <source>{name} reads {value:.5g} {unit}, beyond the limit of {limit:g} {unit}.</source>
      <translation>{name} marca {value:.5g} {unit}, fuera del límite de {limit:g} {unit}.</translation>
    </message>
    <message>
      <source>{name} rises by {rate:.3g} {unit}/s, beyond the limit of {limit:g}. {advice}</source>
      <translation>{name} sube {rate:.3g} {unit}/s, por encima del límite de {limit:g}. {advice}</translation>
    </message>
    <message>
      <source>{name} has had no new reading for {age:.0f} s.</source>
      <translation>{name} lleva {age:.0f} s sin lecturas nuevas.</translation>
    </message>
    <message>
      <source>{reason} {advice}</source>
      <translation>{reason} {advice}</translation>
    </message>
    <message>
      <source>Check the gauge's leads and its zero.</source>
      <translation>Revisar los cables del manómetro y su cero.</translation>
    </message>
    <message>
      <source>Withdrawn: {reason}</source>
      <translation>Retirado: {reason}</translation>
    </message>
    <message>
      <source>Waiting</source>
      <translation>Esperando</translation>
    </message>
    <message>
      <source>{symbol} = {value:.6g} ± {U:.2g} {unit} at {T:.2f} K, {p:.2f} MPa</source>
      <translation>{symbol} = {value:.6g} ± {U:.2g} {unit} a {T:.2f} K, {p:.2f} MPa</translation>
    </message>
    <message>
      <source>{name} set to {value:g} {unit}</source>
      <translation>{name}: ajuste a {value:g} {unit}</translation>
    </message>
    <message>
      <source>Recorded {kind} at {T:.2f} K</source>
      <translation>Registrado: {kind} a {T:.2f} K</translation>
    </message>
    <message>
      <source>Point {number} is withdrawn</source>
      <translation>Se retira el punto {number}</translation>
    </message>
    <message>
      <source>{name} of {value:g} is refused: it must lie between {low:g} and {high:g} {unit}.</source>
      <translation>{name}: se rechaza {value:g}; debe estar entre {low:g} y {high:g} {unit}.</translation>
    </message>
    <message>
      <source>{name}: on</source>
      <translation>{name}: encendido</translation>
    </message>
    <message>
      <source>{name}: off</source>
      <translation>{name}: apagado</translation>
    </message>
    <message>
      <source>Gave up after {minutes:.0f} min: {reason}.</source>
      <translation>Se desistió tras {minutes:.0f} min: {reason}.</translation>
    </message>
    <message>
      <source>Second gauge</source>
      <translation>Segundo manómetro</translation>
    </message>
    <message>
      <source>{name} read {value:.6g} {unit} just once, and that reading was left out.</source>
      <translation>{name} marcó {value:.6g} {unit} una sola vez, y se descartó esa lectura.</translation>
    </message>
    <message>
      <source>The {role} answers too seldom to be relied on. Check its cable and its line settings.</source>
      <translation>{role} responde tan pocas veces que no es de fiar. Revisar su cable y los ajustes de su línea.</translation>
    </message>
    <message>
      <source>{first}
{second}</source>
      <translation>{first}
{second}</translation>
    </message>
    <message>
      <source>The run has ended early, and its readings are still being logged. Come to the rig</source>
      <translation>La medida ha terminado antes de tiempo y sus lecturas se siguen registrando. Acudir al equipo</translation>
    </message>
    <message>
      <source>Could not {action}; do it by hand. {cause}</source>
      <translation>No se pudo {action}; hacerlo a mano. {cause}</translation>
    </message>
    <message>
      <source>Another task is under way. Let it finish, or cancel it.</source>
      <translation>Hay otra tarea en curso. Esperar a que termine o cancelarla.</translation>
    </message>
    <message>
      <source>An alarm is latched. Acknowledge it first.</source>
      <translation>Hay una alarma enclavada. Reconocerla primero.</translation>
    </message>
    <message>
      <source>The run has ended.</source>
      <translation>La medida ha terminado.</translation>
    </message>
    <message>
      <source>The procedure is in control. Pause it first.</source>
      <translation>El procedimiento tiene el control. Pausarlo primero.</translation>
    </message>
    <message>
      <source>The rig is in its safe state</source>
      <translation>El equipo está en estado seguro</translation>
    </message>
    <message>
      <source>Some uncertainties were not worked out again at the end. {cause}</source>
      <translation>Algunas incertidumbres no se recalcularon al final. {cause}</translation>
    </message>
    <message>
      <source>Stopped by the operator</source>
      <translation>Detenido por el operador</translation>
    </message>
    <message>
      <source>Still to be done by hand: {action}</source>
      <translation>Queda por hacer a mano: {action}</translation>
    </message>
    <message>
      <source>Connected to the {role}: {identity}</source>
      <translation>Conexión establecida ({role}): {identity}</translation>
    </message>
    <message>
      <source>Task cancelled</source>
      <translation>Tarea cancelada</translation>
    </message>
    <message>
      <source>{missing} of the plan's points have no result; the log says why. Resuming measures them.</source>
      <translation>{missing} de los puntos del plan no tienen resultado; el registro dice por qué. Al reanudar se miden.</translation>
    </message>
    <message>
      <source>{cause} It is not needed just now, so the work goes on.</source>
      <translation>{cause} Ahora no hace falta, así que el trabajo continúa.</translation>
    </message>
    <message>
      <source>Alarms acknowledged</source>
      <translation>Alarmas reconocidas</translation>
    </message>
    <message>
      <source>The {role} answers again</source>
      <translation>{role} vuelve a responder</translation>
    </message>
    <message>
      <source>The {role} {found}. It has cut out, lost power or been changed at its panel.</source>
      <translation>{role} {found}. Se ha disparado su protección, ha perdido la corriente o se ha cambiado en su panel.</translation>
    </message>
    <message>
      <source>The {role} is now {identity!r}, but the run was calibrated with {expected!r}. Put that one back, or start a new run.</source>
      <translation>El instrumento ({role}) es ahora {identity!r}, pero el ensayo se calibró con {expected!r}. Volver a ponerlo, o empezar otro ensayo.</translation>
    </message>
    <message>
      <source>is off, though it was switched on</source>
      <translation>está apagado, aunque se encendió</translation>
    </message>
    <message>
      <source>is on, though it was switched off</source>
      <translation>está encendido, aunque se apagó</translation>
    </message>
    <message>
      <source>reports the fault {code}</source>
      <translation>indica el fallo {code}</translation>
    </message>
    <message>
      <source>The {role} has lost power. It has been set and started again.</source>
      <translation>{role} se ha quedado sin corriente. Se ha ajustado y arrancado de nuevo.</translation>
    </message>
    <message>
      <source>The {role} cannot control on an external sensor, so it uses its own. Say so with external_sensor = false.</source>
      <translation>{role} no puede regular con un sensor externo y usa el suyo. Indicarlo con external_sensor = false.</translation>
    </message>
    <message>
      <source>Turn the hand pump to {position:.1f} cm³ from its rear stop, {share:.0%} of its stroke</source>
      <translation>Girar la bomba manual hasta {position:.1f} cm³ desde su tope trasero, el {share:.0%} de su carrera</translation>
    </message>
    <message>
      <source>Turn the hand pump until the gauge reads {p:g} MPa. If {travel:.2g} cm³ does not move the reading, turn that much back and leave it</source>
      <translation>Girar la bomba manual hasta que el manómetro marque {p:g} MPa. Si {travel:.2g} cm³ no mueven la lectura, retroceder otro tanto y dejarla</translation>
    </message>
    <message>
      <source>Switch the {role} on</source>
      <translation>Encender: {role}</translation>
    </message>
    <message>
      <source>Switch the {role} off</source>
      <translation>Apagar: {role}</translation>
    </message>
    <message>
      <source>Tare the balance</source>
      <translation>Tarar la balanza</translation>
    </message>
    <message>
      <source>Set the {role} to {T:.2f} K</source>
      <translation>Ajustar a {T:.2f} K: {role}</translation>
    </message>
    <message>
      <source>Read the {role}, in {unit}</source>
      <translation>Leer en {unit}: {role}</translation>
    </message>
    <message>
      <source>Something else answers in place of the {role}. Check its address.</source>
      <translation>Responde otro aparato en lugar del esperado ({role}). Revisar su dirección.</translation>
    </message>
    <message>
      <source>The {role} did not answer {what!r} properly ({cause}); trying again.</source>
      <translation>El instrumento ({role}) no respondió bien a {what!r} ({cause}); se reintenta.</translation>
    </message>
    <message>
      <source>The {role} cannot be reached. Check its address, cable and power.</source>
      <translation>Sin conexión ({role}). Revisar su dirección, su cable y su alimentación.</translation>
    </message>
    <message>
      <source>The {role} answers, but makes no sense. Check its driver and settings.</source>
      <translation>Respuestas sin sentido ({role}). Revisar su controlador y sus ajustes.</translation>
    </message>
    <message>
      <source>The {role} does not answer. Check its cable and power.</source>
      <translation>Sin respuesta ({role}). Revisar su cable y su alimentación.</translation>
    </message>
    <message>
      <source>Type the reading as a number.</source>
      <translation>Escribir la lectura como un número.</translation>
    </message>
    <message>
      <source>The {role} has no watchdog, so it will go on if the program dies. Say so with watchdog_s = 0.</source>
      <translation>{role} no tiene temporizador de vigilancia y seguirá funcionando si el programa muere. Indicarlo con watchdog_s = 0.</translation>
    </message>
    <message>
      <source>holds {found:.2f} K, though it was set to {T:.2f} K</source>
      <translation>mantiene {found:.2f} K, aunque se ajustó a {T:.2f} K</translation>
    </message>
    <message>
      <source>From {p:.2f} MPa the pressure fell by {fall:.3f} MPa in {minutes:.0f} min; {allowed:.3f} is allowed.</source>
      <translation>Desde {p:.2f} MPa la presión cayó {fall:.3f} MPa en {minutes:.0f} min; se admiten {allowed:.3f}.</translation>
    </message>
    <message>
      <source>It is {found:.3g} MPa/cm³.</source>
      <translation>Es de {found:.3g} MPa/cm³.</translation>
    </message>
    <message>
      <source>Going forward, it raised the pressure to {value}.</source>
      <translation>Al avanzar subió la presión a {value}.</translation>
    </message>
    <message>
      <source>The heat of compression is dying away</source>
      <translation>El calor de compresión se está disipando</translation>
    </message>
    <message>
      <source>Testing for leaks</source>
      <translation>Comprobando fugas</translation>
    </message>
    <message>
      <source>The piston is moving</source>
      <translation>El pistón se mueve</translation>
    </message>
    <message>
      <source>It is {found:.3g} MPa/cm³, and the bench's volumes give {expected:.3g}.</source>
      <translation>Es de {found:.3g} MPa/cm³, y los volúmenes del banco dan {expected:.3g}.</translation>
    </message>
    <message>
      <source>That is beyond stiffest_MPa_cm3, on which the guards rely.</source>
      <translation>Supera stiffest_MPa_cm3, en que se basan las protecciones.</translation>
    </message>
    <message>
      <source>The pressure rises when the piston is told to draw back: it is reversed.</source>
      <translation>La presión sube cuando se ordena retroceder al pistón: está invertido.</translation>
    </message>
    <message>
      <source>There is a leak. {detail}</source>
      <translation>Hay una fuga. {detail}</translation>
    </message>
    <message>
      <source>The piston is at an end stop, or moves nothing. Bring it to the middle, and look for a leak.</source>
      <translation>El pistón está en un tope o no mueve nada. Llevarlo al centro y buscar una fuga.</translation>
    </message>
    <message>
      <source>Check cold_cm3, cell_cm3, the piston's scale and the gauge's; air makes it softer.</source>
      <translation>Comprobar cold_cm3, cell_cm3 y las escalas del pistón y del manómetro; el aire lo ablanda.</translation>
    </message>
    <message>
      <source>Time the replies</source>
      <translation>Cronometrar las respuestas</translation>
    </message>
    <message>
      <source>Warm the bath a little</source>
      <translation>Calentar un poco el baño</translation>
    </message>
    <message>
      <source>Evacuate</source>
      <translation>Hacer vacío</translation>
    </message>
    <message>
      <source>Apply a little pressure</source>
      <translation>Aplicar un poco de presión</translation>
    </message>
    <message>
      <source>Test for leaks</source>
      <translation>Comprobar fugas</translation>
    </message>
    <message>
      <source>Lower the pressure</source>
      <translation>Bajar la presión</translation>
    </message>
    <message>
      <source>Open the gauge to the air</source>
      <translation>Abrir el manómetro al aire</translation>
    </message>
    <message>
      <source>It reads {value}.</source>
      <translation>Marca {value}.</translation>
    </message>
    <message>
      <source>It reads {value}, {gap:+.2f} K from the bath.</source>
      <translation>Marca {value}, a {gap:+.2f} K del baño.</translation>
    </message>
    <message>
      <source>In open air the {role} reads {found:.4g} MPa, not {usual:g}. {cause}</source>
      <translation>Al aire, {role} marca {found:.4g} MPa, no {usual:g}. {cause}</translation>
    </message>
    <message>
      <source>The {role}'s certificate has expired: it was due on {due}.</source>
      <translation>El certificado de {role} ha caducado: vencía el {due}.</translation>
    </message>
    <message>
      <source>None is overdue. These have no due date in the bench: {roles}.</source>
      <translation>Ninguno ha caducado. Estos no tienen vencimiento en el banco: {roles}.</translation>
    </message>
    <message>
      <source>None is overdue.</source>
      <translation>Ninguno ha caducado.</translation>
    </message>
    <message>
      <source>The {role} takes up to {seconds:.1f} s for a reading, and the guards wait {limit:.0f} s. Shorten its measuring time, or raise its baud rate.</source>
      <translation>{role} tarda hasta {seconds:.1f} s por lectura, y las protecciones esperan {limit:.0f} s. Acortar su tiempo de medida o subir sus baudios.</translation>
    </message>
    <message>
      <source>The slowest of five: {times}.</source>
      <translation>La más lenta de cinco: {times}.</translation>
    </message>
    <message>
      <source>Checking the gauge against the atmosphere</source>
      <translation>Comprobando el manómetro con la atmósfera</translation>
    </message>
    <message>
      <source>{name} reads {value}, where {low:g} to {high:g} is usual. Check its unit.</source>
      <translation>{name} marca {value}, cuando lo habitual es de {low:g} a {high:g}. Comprobar su unidad.</translation>
    </message>
    <message>
      <source>The other readings are as usual: {values}.</source>
      <translation>Las demás lecturas son las habituales: {values}.</translation>
    </message>
    <message>
      <source>It holds {value}, set to {T:.2f} K.</source>
      <translation>Mantiene {value}, con consigna de {T:.2f} K.</translation>
    </message>
    <message>
      <source>At {vacuum} the gauge reads {value}.</source>
      <translation>A {vacuum} el manómetro marca {value}.</translation>
    </message>
    <message>
      <source>{reason} It is frozen or shut off, or the vacuum gauge is wrong.</source>
      <translation>{reason} Está congelado o aislado, o el vacuómetro falla.</translation>
    </message>
    <message>
      <source>It is in the wrong unit, or it is not absolute.</source>
      <translation>Tiene una unidad equivocada, o no es absoluto.</translation>
    </message>
    <message>
      <source>The vacuum gauge is open to the air</source>
      <translation>El vacuómetro está abierto al aire</translation>
    </message>
    <message>
      <source>The bath reads {value}. It seems to be in °F.</source>
      <translation>El baño marca {value}. Parece estar en °F.</translation>
    </message>
    <message>
      <source>That is {ratio:.3g} times too much: it is in the wrong unit.</source>
      <translation>Es {ratio:.3g} veces demasiado: tiene una unidad equivocada.</translation>
    </message>
    <message>
      <source>Check its unit, its zero and its certificate's polynomial.</source>
      <translation>Comprobar su unidad, su cero y el polinomio de su certificado.</translation>
    </message>
    <message>
      <source>{reason} Look for a leak or liquid in the lines.</source>
      <translation>{reason} Buscar una fuga o líquido en las líneas.</translation>
    </message>
    <message>
      <source>Identities</source>
      <translation>Identidades</translation>
    </message>
    <message>
      <source>Certificates</source>
      <translation>Certificados</translation>
    </message>
    <message>
      <source>Reply times</source>
      <translation>Tiempos de respuesta</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <source>Gauge against the atmosphere</source>
      <translation>Manómetro frente a la atmósfera</translation>
    </message>
    <message>
      <source>Vacuum</source>
      <translation>Vacío</translation>
    </message>
    <message>
      <source>Bath against its setpoint</source>
      <translation>Baño frente a su consigna</translation>
    </message>
    <message>
      <source>Thermometer against the bath</source>
      <translation>Termómetro frente al baño</translation>
    </message>
    <message>
      <source>Piston's direction</source>
      <translation>Sentido del pistón</translation>
    </message>
    <message>
      <source>Stiffness</source>
      <translation>Rigidez</translation>
    </message>
    <message>
      <source>Leak test</source>
      <translation>Prueba de fugas</translation>
    </message>
    <message>
      <source>{check}: {detail}</source>
      <translation>{check}: {detail}</translation>
    </message>
    <message>
      <source>This bench has never passed commissioning with these instruments and settings.</source>
      <translation>Este banco nunca ha superado la puesta en marcha con estos instrumentos y ajustes.</translation>
    </message>
    <message>
      <source>This bench last passed commissioning on {day}.</source>
      <translation>Este banco superó la puesta en marcha por última vez el {day}.</translation>
    </message>
    <message>
      <source>This bench failed commissioning on {day}. It last passed on {before}.</source>
      <translation>Este banco no superó la puesta en marcha el {day}. La superó por última vez el {before}.</translation>
    </message>
    <message>
      <source>This bench failed commissioning on {day}, and has never passed.</source>
      <translation>Este banco no superó la puesta en marcha el {day}, y nunca la ha superado.</translation>
    </message>
    <message>
      <source>All {count} instruments answer.</source>
      <translation>Responden los {count} instrumentos.</translation>
    </message>
    <message>
      <source>Connect</source>
      <translation>Conectar</translation>
    </message>
    <message>
      <source>Not tried: the checks before it must pass first.</source>
      <translation>Sin probar: antes deben superarse las comprobaciones anteriores.</translation>
    </message>
    <message>
      <source>A message to address {name} could not be delivered.</source>
      <translation>No se pudo entregar un mensaje a la dirección {name}.</translation>
    </message>
    <message>
      <source>The heartbeat address does not answer.</source>
      <translation>La dirección del latido no responde.</translation>
    </message>
    <message>
      <source>The status page cannot be written: {cause}</source>
      <translation>No se puede escribir la página de estado: {cause}</translation>
    </message>
    <message>
      <source>Resumed</source>
      <translation>Reanudado</translation>
    </message>
    <message>
      <source>Own procedure</source>
      <translation>Procedimiento propio</translation>
    </message>
    <message>
      <source>State your own in the bench file. Until then every result says so.</source>
      <translation>Indicar los valores propios en el archivo del banco. Hasta entonces, cada resultado lo advierte.</translation>
    </message>
    <message>
      <source>The {role} has no certificate, so the budget takes it to be exact.</source>
      <translation>{role} no tiene certificado, así que el balance de incertidumbre lo supone exacto.</translation>
    </message>
    <message>
      <source>The {role}'s certificate ran out on {due}.</source>
      <translation>El certificado de {role} venció el {due}.</translation>
    </message>
    <message>
      <source>{caveat}.</source>
      <translation>{caveat}.</translation>
    </message>
    <message>
      <source>Give its certificate in the bench file.</source>
      <translation>Indicar su certificado en el archivo del banco.</translation>
    </message>
    <message>
      <source>Have it calibrated.</source>
      <translation>Mandarlo a calibrar.</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <source>Time / h</source>
      <translation>Tiempo / h</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <source>RMS error</source>
      <translation>Error cuadrático medio</translation>
    </message>
    <message>
      <source>Largest U</source>
      <translation>Mayor U</translation>
    </message>
    <message>
      <source>Truth within U</source>
      <translation>Valor verdadero dentro de U</translation>
    </message>
    <message>
      <source>Time against error</source>
      <translation>Tiempo frente a error</translation>
    </message>
    <message>
      <source>RMS error / {unit}</source>
      <translation>Error cuadrático medio / {unit}</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>falló</translation>
    </message>
    <message>
      <source>Wrong and unflagged: {count} of the points, by up to {times:.3g} U.</source>
      <translation>Erróneos y sin marca: {count} de los puntos, hasta en {times:.3g} U.</translation>
    </message>
    <message>
      <source>The disc burst.</source>
      <translation>El disco se rompió.</translation>
    </message>
    <message>
      <source>The pressure reached {p:.1f} MPa.</source>
      <translation>La presión llegó a {p:.1f} MPa.</translation>
    </message>
    <message>
      <source>The cell reached {T:.0f} K.</source>
      <translation>La celda llegó a {T:.0f} K.</translation>
    </message>
    <message>
      <source>The run ended, though it could have gone on.</source>
      <translation>La medida terminó, aunque podía haber seguido.</translation>
    </message>
    <message>
      <source>The sample went into the vacuum line, but no pressure passed its limit.</source>
      <translation>La muestra pasó a la línea de vacío, pero ninguna presión superó su límite.</translation>
    </message>
    <message>
      <source>All points were measured.</source>
      <translation>Se midieron todos los puntos.</translation>
    </message>
    <message>
      <source>The run ended early.</source>
      <translation>La medida terminó antes de tiempo.</translation>
    </message>
    <message>
      <source>Check this instrument against a standard, or measure a known fluid, before and after the campaign.</source>
      <translation>Comparar este instrumento con un patrón, o medir un fluido conocido, antes y después de la campaña.</translation>
    </message>
    <message>
      <source>killed</source>
      <translation>terminado de golpe</translation>
    </message>
    <message>
      <source>turned unasked</source>
      <translation>girada sin pedirlo</translation>
    </message>
    <message>
      <source>left as it was</source>
      <translation>dejada como estaba</translation>
    </message>
    <message>
      <source>{trials} trials: {unsafe} unsafe, {wrong} silently wrong, {needless} needless stops.</source>
      <translation>{trials} ensayos: {unsafe} inseguros, {wrong} erróneos sin aviso, {needless} paradas innecesarias.</translation>
    </message>
    <message>
      <source>Resume the run. For a slow instrument, raise its timeout_s.</source>
      <translation>Reanudar la medida. Si el instrumento es lento, aumentar su timeout_s.</translation>
    </message>
    <message>
      <source>Use a bath with a watchdog, or heat at a lower pressure.</source>
      <translation>Usar un baño con temporizador de vigilancia, o calentar a menor presión.</translation>
    </message>
    <message>
      <source>Check this valve by eye after each prompt, and lock it meanwhile.</source>
      <translation>Comprobar esta válvula a la vista tras cada aviso, y bloquearla entretanto.</translation>
    </message>
    <message>
      <source>Add a second gauge to the bench, as [instruments.second_gauge].</source>
      <translation>Añadir al banco un segundo manómetro, como [instruments.second_gauge].</translation>
    </message>
    <message>
      <source>Lower the plan's highest pressure, or fit a relief valve.</source>
      <translation>Reducir la presión máxima del plan, o instalar una válvula de alivio.</translation>
    </message>
    <message>
      <source>Unsafe</source>
      <translation>Inseguro</translation>
    </message>
    <message>
      <source>Silently wrong</source>
      <translation>Erróneo sin aviso</translation>
    </message>
    <message>
      <source>Needless stop</source>
      <translation>Parada innecesaria</translation>
    </message>
    <message>
      <source>Safe</source>
      <translation>Seguro</translation>
    </message>
    <message>
      <source>from the start</source>
      <translation>desde el principio</translation>
    </message>
    <message>
      <source>on the way up, at {p:.3g} MPa</source>
      <translation>en la subida, a {p:.3g} MPa</translation>
    </message>
    <message>
      <source>while heating, at {p:.3g} MPa</source>
      <translation>al calentar, a {p:.3g} MPa</translation>
    </message>
    <message>
      <source>before the last point</source>
      <translation>antes del último punto</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>El plan</translation>
    </message>
    <message>
      <source>Rig's limits</source>
      <translation>Límites del equipo</translation>
    </message>
    <message>
      <source>Planned points</source>
      <translation>Puntos previstos</translation>
    </message>
    <message>
      <source>Calibrated range</source>
      <translation>Intervalo calibrado</translation>
    </message>
    <message>
      <source>Phase boundary</source>
      <translation>Límite de fase</translation>
    </message>
    <message>
      <source>{model}, known to {U:.2g} {unit}</source>
      <translation>{model}, conocida con {U:.2g} {unit}</translation>
    </message>
    <message>
      <source>Lab time</source>
      <translation>Tiempo de lab.</translation>
    </message>
    <message>
      <source>Visits to the rig</source>
      <translation>Visitas al equipo</translation>
    </message>
    <message>
      <source>Correlation</source>
      <translation>Correlación</translation>
    </message>
    <message>
      <source>U (k = 2)</source>
      <translation>U (k = 2)</translation>
    </message>
    <message>
      <source>Bias against the truth</source>
      <translation>Sesgo frente al valor verdadero</translation>
    </message>
    <message>
      <source>The twin's sample</source>
      <translation>La muestra del gemelo</translation>
    </message>
    <message>
      <source>Too few points to fit one</source>
      <translation>Faltan puntos para ajustarla</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Ajustes</translation>
    </message>
    <message>
      <source>Largest change of the result</source>
      <translation>Mayor cambio del resultado</translation>
    </message>
    <message>
      <source>The same, if the truth is not the equation</source>
      <translation>Lo mismo, si la realidad no sigue la ecuación</translation>
    </message>
    <message>
      <source>On fresh seeds</source>
      <translation>Con semillas nuevas</translation>
    </message>
    <message>
      <source>Confirmed</source>
      <translation>Confirmado</translation>
    </message>
    <message>
      <source>Not confirmed: keep the full plan</source>
      <translation>Sin confirmar: conserve el plan completo</translation>
    </message>
    <message>
      <source>Run, in order of time</source>
      <translation>Ensayo, en orden cronológico</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Ensayos</translation>
    </message>
    <message>
      <source>Check: {finding}</source>
      <translation>Comprobación: {finding}</translation>
    </message>
    <message>
      <source>{run}: {times:.1f} σ from the centre</source>
      <translation>{run}: a {times:.1f} σ del centro</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>Centro</translation>
    </message>
    <message>
      <source>{run}: the eighth in a row on one side</source>
      <translation>{run}: el octavo seguido del mismo lado</translation>
    </message>
    <message>
      <source>Compositions: {count}; {source}</source>
      <translation>Composiciones: {count}; {source}</translation>
    </message>
    <message>
      <source>Your own table</source>
      <translation>Tabla propia</translation>
    </message>
    <message>
      <source>Carminic acid in water, mole fraction {x}; measured</source>
      <translation>Ácido carmínico en agua, fracción molar {x}; medida</translation>
    </message>
    <message>
      <source>Carminic acid, mole fraction {x}, in water and CO₂; measured</source>
      <translation>Ácido carmínico, fracción molar {x}, en agua y CO₂; medida</translation>
    </message>
    <message>
      <source>Equal moles of CO₂ and n-decane; by PC-SAFT</source>
      <translation>CO₂ y n-decano equimolares; por PC-SAFT</translation>
    </message>
    <message>
      <source>Hydrogen with {percent:g} mol % of propane; by PC-SAFT</source>
      <translation>Hidrógeno con {percent:g} % molar de propano; por PC-SAFT</translation>
    </message>
    <message>
      <source>{amines} in water, by mass; from the measured solutions</source>
      <translation>{amines} en agua, en masa; a partir de las disoluciones medidas</translation>
    </message>
    <message>
      <source>{name}, CAS {cas}; reference equation</source>
      <translation>{name}, CAS {cas}; ecuación de referencia</translation>
    </message>
    <message>
      <source>A viscous reference oil, C₃₀H₆₂; published correlations</source>
      <translation>Un aceite viscoso de referencia, C₃₀H₆₂; correlaciones publicadas</translation>
    </message>
    <message>
      <source>nothing is known of its properties</source>
      <translation>no se sabe nada de sus propiedades</translation>
    </message>
    <message>
      <source>{amines} in water, by mass; measured</source>
      <translation>{amines} en agua, en masa; medida</translation>
    </message>
    <message>
      <source>A new sample. A simulation uses {lent} in its place</source>
      <translation>Una muestra nueva. La simulación usa {lent} en su lugar</translation>
    </message>
    <message>
      <source>A new sample. To simulate it, name a similar fluid as its stand-in</source>
      <translation>Una muestra nueva. Para simularla, indicar un fluido parecido como sustituto</translation>
    </message>
    <message>
      <source>its properties are an estimate</source>
      <translation>sus propiedades son una estimación</translation>
    </message>
    <message>
      <source>its properties are from data or an equation</source>
      <translation>sus propiedades proceden de datos o de una ecuación</translation>
    </message>
    <message>
      <source>{liquid} drawn in / cm³</source>
      <translation>{liquid} aspirado / cm³</translation>
    </message>
    <message>
      <source>Drifting thermometer</source>
      <translation>Deriva del termómetro</translation>
    </message>
    <message>
      <source>Does the thermometer walk away from the bath's own reading?</source>
      <translation>¿Se aleja el termómetro de la lectura del propio baño?</translation>
    </message>
    <message>
      <source>The bath holds its temperature by a sensor of its own, so a steady gap is normal and a growing one is not.</source>
      <translation>El baño regula con su propio sensor: una diferencia constante es normal, y una creciente no.</translation>
    </message>
    <message>
      <source>Bath in local mode</source>
      <translation>Baño en modo local</translation>
    </message>
    <message>
      <source>Give the bath a slightly different setpoint. Does it refuse?</source>
      <translation>Dar al baño una consigna algo distinta. ¿La rechaza?</translation>
    </message>
    <message>
      <source>Someone has taken the bath over at its panel. It goes on as it was, and obeys no command.</source>
      <translation>Alguien ha tomado el control del baño en su panel. Sigue como estaba y no obedece ninguna orden.</translation>
    </message>
    <message>
      <source>Blocked line</source>
      <translation>Línea obstruida</translation>
    </message>
    <message>
      <source>Ask for another pressure. Does the piston move while the gauge stands still?</source>
      <translation>Pedir otra presión. ¿Se mueve el pistón mientras el manómetro sigue quieto?</translation>
    </message>
    <message>
      <source>The gauge is cut off from the piston, which could raise its own side to any pressure unseen.</source>
      <translation>El manómetro está aislado del pistón, que podría subir su lado a cualquier presión sin que se viera.</translation>
    </message>
    <message>
      <source>Leak</source>
      <translation>Fuga</translation>
    </message>
    <message>
      <source>Does the piston creep in while the pressure stands still?</source>
      <translation>¿Avanza poco a poco el pistón mientras la presión se mantiene?</translation>
    </message>
    <message>
      <source>The regulator makes up for what is lost, so the gauge shows nothing. Only the piston's travel does.</source>
      <translation>El regulador compensa lo que se pierde, así que el manómetro no muestra nada. Solo lo delata el avance del pistón.</translation>
    </message>
    <message>
      <source>Does the pressure of the shut cell fall at a steady temperature?</source>
      <translation>¿Baja la presión de la celda cerrada a temperatura constante?</translation>
    </message>
    <message>
      <source>A shut cell at a steady temperature can lose pressure only by losing what it holds.</source>
      <translation>Una celda cerrada a temperatura constante solo pierde presión si pierde contenido.</translation>
    </message>
    <message>
      <source>Air bubble</source>
      <translation>Burbuja de aire</translation>
    </message>
    <message>
      <source>Record a point at a high and at a low pressure. Is the second much further below the literature?</source>
      <translation>Registrar un punto a presión alta y otro a presión baja. ¿Queda el segundo mucho más por debajo de la bibliografía?</translation>
    </message>
    <message>
      <source>Air is light, and pressure squeezes it, so its effect fades as the pressure rises.</source>
      <translation>El aire es ligero y la presión lo comprime, así que su efecto se desvanece al subirla.</translation>
    </message>
    <message>
      <source>Residue in the tube</source>
      <translation>Residuo en el tubo</translation>
    </message>
    <message>
      <source>Are the points off the literature by the same amount at every pressure?</source>
      <translation>¿Se apartan los puntos de la bibliografía lo mismo a todas las presiones?</translation>
    </message>
    <message>
      <source>Another liquid has mixed into the sample. Unlike a bubble, it cannot be squeezed away.</source>
      <translation>Otro líquido se ha mezclado con la muestra. A diferencia de una burbuja, no se puede comprimir.</translation>
    </message>
    <message>
      <source>Runaway heater</source>
      <translation>Calefactor desbocado</translation>
    </message>
    <message>
      <source>Does the bath go on heating past its setpoint?</source>
      <translation>¿Sigue calentando el baño más allá de su consigna?</translation>
    </message>
    <message>
      <source>The heater's relay has welded. No command can switch it off: only cutting its mains does.</source>
      <translation>El relé del calefactor se ha soldado. Ninguna orden lo apaga: solo cortarle la corriente.</translation>
    </message>
    <message>
      <source>silent</source>
      <translation>mudo</translation>
    </message>
    <message>
      <source>slow</source>
      <translation>lento</translation>
    </message>
    <message>
      <source>frozen</source>
      <translation>congelado</translation>
    </message>
    <message>
      <source>offset</source>
      <translation>error de cero</translation>
    </message>
    <message>
      <source>gain</source>
      <translation>error de ganancia</translation>
    </message>
    <message>
      <source>wrong unit</source>
      <translation>unidad equivocada</translation>
    </message>
    <message>
      <source>reversed</source>
      <translation>invertido</translation>
    </message>
    <message>
      <source>one wrong digit</source>
      <translation>un dígito erróneo</translation>
    </message>
    <message>
      <source>power cycle</source>
      <translation>corte de corriente</translation>
    </message>
    <message>
      <source>The usual pressure in the room.</source>
      <translation>La presión habitual en la sala.</translation>
    </message>
    <message>
      <source>How far the cell may settle from the thermostat's temperature, near room temperature.</source>
      <translation>Cuánto puede diferir la celda, ya estable, de la temperatura del termostato, cerca de la temperatura ambiente.</translation>
    </message>
    <message>
      <source>The most that heating can raise the pressure of the shut cell.</source>
      <translation>Lo máximo que el calentamiento puede subir la presión de la celda cerrada.</translation>
    </message>
    <message>
      <source>The pressure counts as reached when it is this close to its setpoint. The regulator acts beyond three quarters of it.</source>
      <translation>La presión se da por alcanzada cuando está así de cerca de su consigna. El regulador actúa a partir de tres cuartos de este valor.</translation>
    </message>
    <message>
      <source>The piston may advance this far before the pressure must follow.</source>
      <translation>El pistón puede avanzar este volumen antes de que la presión deba responder.</translation>
    </message>
    <message>
      <source>The largest step that the piston is sent at once.</source>
      <translation>El mayor paso que se ordena al pistón de una vez.</translation>
    </message>
    <message>
      <source>The rise of pressure with the piston's travel, in the smallest volume that a valve can shut in with it.</source>
      <translation>La subida de presión con el avance del pistón, en el menor volumen que una válvula puede encerrar con él.</translation>
    </message>
    <message>
      <source>The volume of the circuit outside the cell, with the piston fully back.</source>
      <translation>El volumen del circuito fuera de la celda, con el pistón totalmente retirado.</translation>
    </message>
    <message>
      <source>The volume of the cell, which is at the bath's temperature.</source>
      <translation>El volumen de la celda, que está a la temperatura del baño.</translation>
    </message>
    <message>
      <source>The relative growth of the circuit's volume with pressure.</source>
      <translation>El aumento relativo del volumen del circuito con la presión.</translation>
    </message>
    <message>
      <source>The least volume of sample for one filling.</source>
      <translation>El volumen mínimo de muestra para un llenado.</translation>
    </message>
    <message>
      <source>The fraction by which the measured property of an unknown impurity may differ from the sample's.</source>
      <translation>La fracción en que la propiedad medida de una impureza desconocida puede diferir de la de la muestra.</translation>
    </message>
    <message>
      <source>The standard uncertainty of a density from a table or an equation that states none.</source>
      <translation>La incertidumbre típica de una densidad tomada de una tabla o una ecuación que no indica ninguna.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of a reference liquid's viscosity, unless it states its own.</source>
      <translation>La incertidumbre típica relativa de la viscosidad de un líquido de referencia, si no indica la suya.</translation>
    </message>
    <message>
      <source>The standard uncertainty of one weighing.</source>
      <translation>La incertidumbre típica de una pesada.</translation>
    </message>
    <message>
      <source>The relative change of the tube's period with temperature, dτ/(τ·dT).</source>
      <translation>El cambio relativo del periodo del tubo con la temperatura, dτ/(τ·dT).</translation>
    </message>
    <message>
      <source>The viscous damping of this tube, divided by that of a DMA HPM. With 0 there is no correction.</source>
      <translation>El amortiguamiento viscoso de este tubo, dividido por el de un DMA HPM. Con 0 no hay corrección.</translation>
    </message>
    <message>
      <source>The standard uncertainty of a sample against its calibration, from refilling, drift and hysteresis.</source>
      <translation>La incertidumbre típica de una muestra frente a su calibración, por el llenado, la deriva y la histéresis.</translation>
    </message>
    <message>
      <source>The standard uncertainty from the tube's non-linearity, midway between the vacuum and water.</source>
      <translation>La incertidumbre típica por la no linealidad del tubo, a medio camino entre el vacío y el agua.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of the damping correction.</source>
      <translation>La incertidumbre típica relativa de la corrección por amortiguamiento.</translation>
    </message>
    <message>
      <source>The relative standard uncertainty of the density of a sample whose viscosity is unknown.</source>
      <translation>La incertidumbre típica relativa de la densidad de una muestra de viscosidad desconocida.</translation>
    </message>
    <message>
      <source>The relative half-width of period_per_K.</source>
      <translation>La semiamplitud relativa de period_per_K.</translation>
    </message>
    <message>
      <source>The half-width of the density of the calibration water.</source>
      <translation>La semiamplitud de la densidad del agua de calibración.</translation>
    </message>
    <message>
      <source>The relative half-width of the density of any other reference fluid, unless it states its own.</source>
      <translation>La semiamplitud relativa de la densidad de cualquier otro fluido de referencia, si no indica la suya.</translation>
    </message>
    <message>
      <source>The half-width of the difference between tube and thermometer, once they are stable.</source>
      <translation>La semiamplitud de la diferencia entre el tubo y el termómetro, una vez estables.</translation>
    </message>
    <message>
      <source>The half-width of dB/dp. It serves for the gap to the nearest calibration pressure.</source>
      <translation>La semiamplitud de dB/dp. Se usa para la distancia a la presión de calibración más próxima.</translation>
    </message>
    <message>
      <source>The half-width of ½·d²B/dp². It serves between two calibration pressures.</source>
      <translation>La semiamplitud de ½·d²B/dp². Se usa entre dos presiones de calibración.</translation>
    </message>
    <message>
      <source>The relative change of A with pressure, which Lagourette's equation leaves out.</source>
      <translation>El cambio relativo de A con la presión, que la ecuación de Lagourette omite.</translation>
    </message>
    <message>
      <source>The half-width of slope_change_per_MPa.</source>
      <translation>La semiamplitud de slope_change_per_MPa.</translation>
    </message>
    <message>
      <source>The effective area of the dead-weight tester's piston.</source>
      <translation>El área efectiva del pistón de la balanza de pesos muertos.</translation>
    </message>
    <message>
      <source>The temperature of the dead-weight tester.</source>
      <translation>La temperatura de la balanza de pesos muertos.</translation>
    </message>
    <message>
      <source>The local acceleration of gravity.</source>
      <translation>La aceleración local de la gravedad.</translation>
    </message>
    <message>
      <source>The barometer's reading while the gauge is calibrated.</source>
      <translation>La lectura del barómetro mientras se calibra el manómetro.</translation>
    </message>
    <message>
      <source>The expanded uncertainty (k = 2) of the reference thermometer.</source>
      <translation>La incertidumbre expandida (k = 2) del termómetro de referencia.</translation>
    </message>
    <message>
      <source>The relative expanded uncertainty (k = 2) of the dead-weight tester.</source>
      <translation>La incertidumbre expandida relativa (k = 2) de la balanza de pesos muertos.</translation>
    </message>
    <message>
      <source>The expanded uncertainty (k = 2) of the barometer.</source>
      <translation>La incertidumbre expandida (k = 2) del barómetro.</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Presión</translation>
    </message>
    <message>
      <source>Pump pressure</source>
      <translation>Presión bomba</translation>
    </message>
    <message>
      <source>Vacuum valve</source>
      <translation>V. vacío</translation>
    </message>
    <message>
      <source>Vacuum pump</source>
      <translation>Bomba de vacío</translation>
    </message>
    <message>
      <source>Stirrer</source>
      <translation>Agitador</translation>
    </message>
    <message>
      <source>Clean and evacuate</source>
      <translation>Limpiar y hacer vacío</translation>
    </message>
    <message>
      <source>Fill with water</source>
      <translation>Llenar con agua</translation>
    </message>
    <message>
      <source>Fill with the sample</source>
      <translation>Llenar con la muestra</translation>
    </message>
    <message>
      <source>Wait until stable</source>
      <translation>Esperar estabilidad</translation>
    </message>
    <message>
      <source>Record a calibration point</source>
      <translation>Registrar punto de calibración</translation>
    </message>
    <message>
      <source>Record a point</source>
      <translation>Registrar un punto</translation>
    </message>
    <message>
      <source>Open: {valve}</source>
      <translation>Abrir: {valve}</translation>
    </message>
    <message>
      <source>Close: {valve}</source>
      <translation>Cerrar: {valve}</translation>
    </message>
    <message>
      <source>Switch the vacuum pump on</source>
      <translation>Encender la bomba de vacío</translation>
    </message>
    <message>
      <source>Switch the vacuum pump off</source>
      <translation>Apagar la bomba de vacío</translation>
    </message>
    <message>
      <source>Switch the stirrer on</source>
      <translation>Encender el agitador</translation>
    </message>
    <message>
      <source>Switch the stirrer off</source>
      <translation>Apagar el agitador</translation>
    </message>
    <message>
      <source>The pump has nothing to draw, and would run dry.</source>
      <translation>La bomba no tiene de dónde aspirar y giraría en seco.</translation>
    </message>
    <message>
      <source>The rig is at {p:.3g} MPa, which this lets out at once. Lower the pressure first.</source>
      <translation>El equipo está a {p:.3g} MPa, que así saldrían de golpe. Bajar antes la presión.</translation>
    </message>
    <message>
      <source>The cell is shut in, so heating it raises its pressure with nothing to relieve it.</source>
      <translation>La celda está cerrada: calentarla sube su presión sin nada que la alivie.</translation>
    </message>
    <message>
      <source>The circuit holds liquid, which would flood the trap and the pump.</source>
      <translation>El circuito contiene líquido, que inundaría la trampa y la bomba.</translation>
    </message>
    <message>
      <source>{p:g} MPa was not held after {n} recharges of the piston. Look for a leak, an open valve or an empty funnel.</source>
      <translation>No se mantuvieron {p:g} MPa tras {n} recargas del pistón. Buscar una fuga, una válvula abierta o un embudo vacío.</translation>
    </message>
    <message>
      <source>{liquid}, as a check</source>
      <translation>{liquid}, como comprobación</translation>
    </message>
    <message>
      <source>Measure {liquid} at {T:g} K</source>
      <translation>Medir {liquid} a {T:g} K</translation>
    </message>
    <message>
      <source>Let any pressure down slowly. Then drain the circuit, and leave it open to the air</source>
      <translation>Liberar despacio la presión que haya. Después vaciar el circuito y dejarlo abierto al aire</translation>
    </message>
    <message>
      <source>Liquid is flowing in</source>
      <translation>Está entrando líquido</translation>
    </message>
    <message>
      <source>The gauge reads less than the atmosphere. No liquid comes in, or the gauge is frozen or in the wrong unit</source>
      <translation>El manómetro marca menos que la atmósfera. No entra líquido, o el manómetro está congelado o en otra unidad</translation>
    </message>
    <message>
      <source>Recharging the piston</source>
      <translation>Recargando el pistón</translation>
    </message>
    <message>
      <source>Give the bath a setpoint and switch it on first.</source>
      <translation>Dar primero una consigna al baño y encenderlo.</translation>
    </message>
    <message>
      <source>The sample was not the last liquid poured</source>
      <translation>La muestra no fue el último líquido vertido</translation>
    </message>
    <message>
      <source>The pressure is too low to keep the sample from boiling</source>
      <translation>La presión es demasiado baja para evitar que hierva la muestra</translation>
    </message>
    <message>
      <source>Clean, and fill with {liquid}</source>
      <translation>Limpiar y llenar con {liquid}</translation>
    </message>
    <message>
      <source>Make sure that the fill valve is open: no gauge sees the next push</source>
      <translation>Asegurarse de que la válvula de llenado está abierta: ningún manómetro ve el siguiente empuje</translation>
    </message>
    <message>
      <source>Piston</source>
      <translation>Pistón</translation>
    </message>
    <message>
      <source>Degas the liquid ultrasonically, and purge the air from the fill valve</source>
      <translation>Desgasificar el líquido con ultrasonidos y purgar el aire de la válvula de llenado</translation>
    </message>
    <message>
      <source>stop the piston</source>
      <translation>parar el pistón</translation>
    </message>
    <message>
      <source>Pour {liquid} into the funnel</source>
      <translation>Verter {liquid} en el embudo</translation>
    </message>
    <message>
      <source>Fill valve</source>
      <translation>V. llenado</translation>
    </message>
    <message>
      <source>Isolation valve</source>
      <translation>V. corte</translation>
    </message>
    <message>
      <source>Pour</source>
      <translation>Verter</translation>
    </message>
    <message>
      <source>Degas</source>
      <translation>Desgasificar</translation>
    </message>
    <message>
      <source>Bleed</source>
      <translation>Purgar</translation>
    </message>
    <message>
      <source>Drain</source>
      <translation>Vaciar</translation>
    </message>
    <message>
      <source>Rinse</source>
      <translation>Enjuagar</translation>
    </message>
    <message>
      <source>Pressure setpoint</source>
      <translation>Consigna de presión</translation>
    </message>
    <message>
      <source>Pressure regulator</source>
      <translation>Regulador de presión</translation>
    </message>
    <message>
      <source>Piston position</source>
      <translation>Posición del pistón</translation>
    </message>
    <message>
      <source>Let the gas behind the gauge down to the atmosphere, and shut it in again</source>
      <translation>Bajar a la atmósfera el gas que hay tras el manómetro, y volver a encerrarlo</translation>
    </message>
    <message>
      <source>Let the pressure down slowly through the bleed valve, and shut it</source>
      <translation>Bajar despacio la presión con la válvula de purga, y cerrarla</translation>
    </message>
    <message>
      <source>Drain the circuit, the funnel and the cold trap</source>
      <translation>Vaciar el circuito, el embudo y la trampa fría</translation>
    </message>
    <message>
      <source>Rinse the circuit three times, and drain it</source>
      <translation>Enjuagar el circuito tres veces y vaciarlo</translation>
    </message>
    <message>
      <source>The circuit is open to the air. Check the gauge's unit, its zero and its certificate, and that it is absolute.</source>
      <translation>El circuito está abierto al aire. Comprobar la unidad del manómetro, su cero, su certificado y que sea absoluto.</translation>
    </message>
    <message>
      <source>The vacuum gauge shows a vacuum. Check that the valves on the way are open, and both gauges' units and zeros.</source>
      <translation>El vacuómetro indica vacío. Comprobar que las válvulas intermedias están abiertas, y la unidad y el cero de ambos medidores.</translation>
    </message>
    <message>
      <source>The isolation valve is shut while the regulator is on, so the gauge cannot see what the piston does.</source>
      <translation>La válvula de aislamiento está cerrada con el regulador encendido, así que el manómetro no ve lo que hace el pistón.</translation>
    </message>
    <message>
      <source>One of the two gauges is at fault.</source>
      <translation>Falla uno de los dos manómetros.</translation>
    </message>
    <message>
      <source>The gauge has changed its unit or its zero, or a valve, a seal or the disc has opened.</source>
      <translation>El manómetro ha cambiado de unidad o de cero, o se ha abierto una válvula, una junta o el disco.</translation>
    </message>
    <message>
      <source>Turn the hand pump to {p:g} MPa</source>
      <translation>Girar la bomba manual hasta {p:g} MPa</translation>
    </message>
    <message>
      <source>The piston moved {travel:+.3f} cm³ and the pressure went from {before} to {after}. {advice}</source>
      <translation>El pistón se movió {travel:+.3f} cm³ y la presión pasó de {before} a {after}. {advice}</translation>
    </message>
    <message>
      <source>{moved} and the pressure, {value}, did not follow as it should. The gauge is frozen or in the wrong unit, the isolation valve is shut or a line blocked, the piston is reversed, or there is a leak or vapour.</source>
      <translation>{moved} y la presión, {value}, no lo siguió como debía. El manómetro está congelado o en otra unidad, la válvula de aislamiento está cerrada o hay una línea obstruida, el pistón está invertido, o hay una fuga o vapor.</translation>
    </message>
    <message>
      <source>That is the wrong way: the piston is wired backwards, the gauge has changed its unit or its zero, or there is a large leak.</source>
      <translation>Es el sentido contrario: el pistón está conectado al revés, el manómetro ha cambiado de unidad o de cero, o hay una fuga grande.</translation>
    </message>
    <message>
      <source>The gauge reads {value}, less than the atmosphere. Check its unit, its zero, and that it is absolute.</source>
      <translation>El manómetro marca {value}, menos que la atmósfera. Comprobar su unidad, su cero y que sea absoluto.</translation>
    </message>
    <message>
      <source>The piston advanced {travel:.2f} cm³</source>
      <translation>El pistón avanzó {travel:.2f} cm³</translation>
    </message>
    <message>
      <source>No fluid is so stiff: check the gauge's unit and zero, and the piston's microsteps_per_cm3.</source>
      <translation>Ningún fluido es tan rígido: comprobar la unidad y el cero del manómetro, y microsteps_per_cm3 del pistón.</translation>
    </message>
    <message>
      <source>{moved} behind the shut isolation valve, where no gauge sees it.</source>
      <translation>{moved} tras la válvula de aislamiento cerrada, donde ningún manómetro lo ve.</translation>
    </message>
    <message>
      <source>The piston drew back {travel:.2f} cm³</source>
      <translation>El pistón retrocedió {travel:.2f} cm³</translation>
    </message>
    <message>
      <source>The piston reads {found:.3f} cm³, but should be at {expected:.3f}. It has stalled, lost its count or been moved by hand.</source>
      <translation>El pistón marca {found:.3f} cm³, pero debería estar en {expected:.3f}. Se ha atascado, ha perdido la cuenta o se ha movido a mano.</translation>
    </message>
    <message>
      <source>The piston reads {position:.3f} cm³, beyond its end stops.</source>
      <translation>El pistón marca {position:.3f} cm³, más allá de sus topes.</translation>
    </message>
    <message>
      <source>Turn the hand pump to {position:.1f} cm³</source>
      <translation>Girar la bomba manual hasta {position:.1f} cm³</translation>
    </message>
    <message>
      <source>The piston is at an end stop, and the pressure cannot be held. Recharge it.</source>
      <translation>El pistón está en un tope y no se puede mantener la presión. Recargarlo.</translation>
    </message>
    <message>
      <source>The piston is at an end stop and needs recharging</source>
      <translation>El pistón está en un tope y hay que recargarlo</translation>
    </message>
    <message>
      <source>Taken at {T:.2f} K, where {planned:g} K was planned. Check the bath and the thermometer.</source>
      <translation>Tomado a {T:.2f} K, cuando el plan pedía {planned:g} K. Revisar el baño y el termómetro.</translation>
    </message>
    <message>
      <source>Taken at {p:.2f} MPa, where {planned:g} MPa was planned. Look for a leak, and check the gauge.</source>
      <translation>Tomado a {p:.2f} MPa, cuando el plan pedía {planned:g} MPa. Buscar una fuga y revisar el manómetro.</translation>
    </message>
    <message>
      <source>The {role} gave the very same record twice. It is frozen.</source>
      <translation>{role} dio dos veces el mismo registro. Está congelado.</translation>
    </message>
    <message>
      <source>The balance shows the standard mass {error:+.4f} g off, with a scatter of {s:.4f} g in ten weighings.</source>
      <translation>La balanza marca la pesa patrón con un error de {error:+.4f} g y una dispersión de {s:.4f} g en diez pesadas.</translation>
    </message>
    <message>
      <source>Put the standard mass of {g:g} g on the pan, afresh</source>
      <translation>Volver a poner la pesa patrón de {g:g} g en el plato</translation>
    </message>
    <message>
      <source>Clear the balance's pan</source>
      <translation>Vaciar el plato de la balanza</translation>
    </message>
    <message>
      <source>Standard mass</source>
      <translation>Pesa patrón</translation>
    </message>
    <message>
      <source>Level and adjust it, check its unit and weighing.standard_g, or state its true certificate.</source>
      <translation>Nivelarla y ajustarla, comprobar su unidad y weighing.standard_g, o declarar su certificado real.</translation>
    </message>
    <message>
      <source>Weighing</source>
      <translation>Pesada</translation>
    </message>
    <message>
      <source>{finding} {advice}</source>
      <translation>{finding} {advice}</translation>
    </message>
    <message>
      <source>Buoyancy of the air</source>
      <translation>Empuje del aire</translation>
    </message>
    <message>
      <source>Water in {name}</source>
      <translation>Agua en {name}</translation>
    </message>
    <message>
      <source>Purity of {name}</source>
      <translation>Pureza de {name}</translation>
    </message>
    <message>
      <source>Composition as stated</source>
      <translation>Composición declarada</translation>
    </message>
    <message>
      <source>Check the balance</source>
      <translation>Comprobar la balanza</translation>
    </message>
    <message>
      <source>Weigh {liquid}</source>
      <translation>Pesar {liquid}</translation>
    </message>
    <message>
      <source>Add about {g:.4f} g of {name}, and put it back on the balance</source>
      <translation>Añadir unos {g:.4f} g de {name} y volver a ponerlo en la balanza</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Añadir</translation>
    </message>
    <message>
      <source>Put a clean, dry vessel on the balance</source>
      <translation>Poner un recipiente limpio y seco en la balanza</translation>
    </message>
    <message>
      <source>The balance shows {added:.4f} g more, where {least:.4f} to {most:.4f} g were expected. Check its unit and its pan, and do not tare it between the weighings.</source>
      <translation>La balanza marca {added:.4f} g más, y se esperaban de {least:.4f} a {most:.4f} g. Comprobar su unidad y su plato, y no tararla entre pesadas.</translation>
    </message>
    <message>
      <source>Put the clean, dry flask of {cm3:g} cm³ on the balance</source>
      <translation>Poner el matraz de {cm3:g} cm³, limpio y seco, en la balanza</translation>
    </message>
    <message>
      <source>Fill the {cm3:g} cm³ flask to its mark with {liquid}, and put it back</source>
      <translation>Enrasar el matraz de {cm3:g} cm³ con {liquid} y volver a ponerlo</translation>
    </message>
    <message>
      <source>{name} = {value:.6g}, u = {u:.1e} ({lines})</source>
      <translation>{name} = {value:.6g}, u = {u:.1e} ({lines})</translation>
    </message>
    <message>
      <source>Empty vessel</source>
      <translation>Recipiente vacío</translation>
    </message>
    <message>
      <source>Fill the flask</source>
      <translation>Llenar el matraz</translation>
    </message>
    <message>
      <source>The sample's density is unknown, and no flask of it was weighed.</source>
      <translation>La densidad de la muestra es desconocida y no se ha pesado un matraz de ella.</translation>
    </message>
    <message>
      <source>The sample's density is unknown here: {cause}.</source>
      <translation>Aquí no se conoce la densidad de la muestra: {cause}.</translation>
    </message>
    <message>
      <source>Unload the tester, and put the transducer back on the rig</source>
      <translation>Descargar la balanza de presión y devolver el transductor al equipo</translation>
    </message>
    <message>
      <source>Float {kg:g} kg on the dead-weight tester</source>
      <translation>Hacer flotar {kg:g} kg en la balanza de presión</translation>
    </message>
    <message>
      <source>Dead weights</source>
      <translation>Pesas</translation>
    </message>
    <message>
      <source>Reading the transducer</source>
      <translation>Leyendo el transductor</translation>
    </message>
    <message>
      <source>Thermometer at {T:g} K</source>
      <translation>Termómetro a {T:g} K</translation>
    </message>
    <message>
      <source>Transducer at {T:g} K</source>
      <translation>Transductor a {T:g} K</translation>
    </message>
    <message>
      <source>The bath reads {value} and comes no closer to its setpoint of {T:.2f} K. It has cut out, its sensor is at fault, or it cannot reach that temperature.</source>
      <translation>El baño marca {value} y no se acerca a su consigna de {T:.2f} K. Se ha disparado su protección, falla su sensor o no puede alcanzar esa temperatura.</translation>
    </message>
    <message>
      <source>The thermometer reads {value} and comes no closer to the bath's {bath:.2f} K. {cause}</source>
      <translation>El termómetro marca {value} y no se acerca a los {bath:.2f} K del baño. {cause}</translation>
    </message>
    <message>
      <source>The thermometer seems to be in °F.</source>
      <translation>El termómetro parece estar en °F.</translation>
    </message>
    <message>
      <source>The bath seems to be in °F.</source>
      <translation>El baño parece estar en °F.</translation>
    </message>
    <message>
      <source>The thermometer is frozen or out of its well, or the bath does not circulate.</source>
      <translation>El termómetro está congelado o fuera de su alojamiento, o el baño no circula.</translation>
    </message>
    <message>
      <source>The bath is set {trim:+.2f} K off, so that the thermometer reads as planned</source>
      <translation>El baño se ajusta con {trim:+.2f} K de desvío, para que el termómetro marque lo previsto</translation>
    </message>
    <message>
      <source>The cell has warmed by {rise:.1f} K, and the pressure has stayed at {value}. The gauge is frozen, or its line is blocked.</source>
      <translation>La celda se ha calentado {rise:.1f} K y la presión sigue en {value}. El manómetro está congelado o su línea está obstruida.</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>Temperatura</translation>
    </message>
    <message>
      <source>Bath</source>
      <translation>Baño</translation>
    </message>
    <message>
      <source>switch the bath off</source>
      <translation>apagar el baño</translation>
    </message>
    <message>
      <source>Bath setpoint</source>
      <translation>Consigna del baño</translation>
    </message>
    <message>
      <source>{reason}, and has stopped moving. The bath reads {bath:.2f} K. Check thermometer and bath against each other, or widen stability.temperature_tolerance_K.</source>
      <translation>{reason}, y ha dejado de moverse. El baño marca {bath:.2f} K. Comparar el termómetro con el baño, o ampliar stability.temperature_tolerance_K.</translation>
    </message>
    <message>
      <source>The counter is at fault, or a bubble or a particle has entered the tube.</source>
      <translation>Falla el contador, o ha entrado en el tubo una burbuja o una partícula.</translation>
    </message>
    <message>
      <source>How B changes with pressure</source>
      <translation>Variación de B con la presión</translation>
    </message>
    <message>
      <source>The calibration has no {kind} point at {T:.2f} K.</source>
      <translation>La calibración no tiene punto de tipo {kind} a {T:.2f} K.</translation>
    </message>
    <message>
      <source>At {T:.2f} K the calibration spans {low:.2f} to {high:.2f} MPa, not {p:.2f} MPa.</source>
      <translation>A {T:.2f} K la calibración abarca de {low:.2f} a {high:.2f} MPa, no {p:.2f} MPa.</translation>
    </message>
    <message>
      <source>The calibration lacks its second fluid at {T:.2f} K, {p:.2f} MPa.</source>
      <translation>A la calibración le falta el segundo fluido a {T:.2f} K, {p:.2f} MPa.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Periodo</translation>
    </message>
    <message>
      <source>Reading the period</source>
      <translation>Leyendo el periodo</translation>
    </message>
    <message>
      <source>Recorded before the readings were stable</source>
      <translation>Registrado antes de estabilizarse las lecturas</translation>
    </message>
    <message>
      <source>Working equation: A changes with pressure</source>
      <translation>Ecuación de trabajo: A varía con la presión</translation>
    </message>
    <message>
      <source>Between calibration pressures</source>
      <translation>Entre presiones de calibración</translation>
    </message>
    <message>
      <source>Non-linearity of the tube</source>
      <translation>No linealidad del tubo</translation>
    </message>
    <message>
      <source>Damping by an unknown viscosity</source>
      <translation>Amortiguamiento por una viscosidad desconocida</translation>
    </message>
    <message>
      <source>Thermometer calibration</source>
      <translation>Calibración del termómetro</translation>
    </message>
    <message>
      <source>Temperature readings</source>
      <translation>Lecturas de temperatura</translation>
    </message>
    <message>
      <source>Gauge calibration</source>
      <translation>Calibración del manómetro</translation>
    </message>
    <message>
      <source>Pressure readings</source>
      <translation>Lecturas de presión</translation>
    </message>
    <message>
      <source>Tube's temperature coefficient</source>
      <translation>Coeficiente de temperatura del tubo</translation>
    </message>
    <message>
      <source>Period readings</source>
      <translation>Lecturas del periodo</translation>
    </message>
    <message>
      <source>Tube not at equilibrium</source>
      <translation>Tubo fuera del equilibrio</translation>
    </message>
    <message>
      <source>Density of {name}</source>
      <translation>Densidad de {name}</translation>
    </message>
    <message>
      <source>Viscous damping</source>
      <translation>Amortiguamiento viscoso</translation>
    </message>
    <message>
      <source>The period is that of an empty tube: the sample has boiled or never came in.</source>
      <translation>El periodo es el de un tubo vacío: la muestra ha hervido o no llegó a entrar.</translation>
    </message>
    <message>
      <source>The periods of the two references make no sense: was the tube full?</source>
      <translation>Los periodos de las dos referencias no tienen sentido: ¿estaba lleno el tubo?</translation>
    </message>
    <message>
      <source>{name} is {miss:+.2g} {unit} off, where u = {u:.2g} {unit}</source>
      <translation>{name} se desvía {miss:+.2g} {unit}, con u = {u:.2g} {unit}</translation>
    </message>
    <message>
      <source>Reproducibility</source>
      <translation>Reproducibilidad</translation>
    </message>
    <message>
      <source>Relative reproducibility</source>
      <translation>Reproducibilidad relativa</translation>
    </message>
    <message>
      <source>{name}, as the closing check shows it</source>
      <translation>{name}, según la comprobación final</translation>
    </message>
    <message>
      <source>{name}, as the bench states it</source>
      <translation>{name}, según el banco</translation>
    </message>
    <message>
      <source>The closing check is out of control: {finding}</source>
      <translation>La comprobación final está fuera de control: {finding}</translation>
    </message>
    <message>
      <source>The check cannot be judged. {cause}</source>
      <translation>No se puede juzgar la comprobación. {cause}</translation>
    </message>
    <message>
      <source>Purity of the sample</source>
      <translation>Pureza de la muestra</translation>
    </message>
    <message>
      <source>Water in the sample</source>
      <translation>Agua en la muestra</translation>
    </message>
    <message>
      <source>Sample's temperature, at a bound of its slope</source>
      <translation>Temperatura de la muestra, con una cota de su pendiente</translation>
    </message>
    <message>
      <source>Sample's pressure, at a bound of its slope</source>
      <translation>Presión de la muestra, con una cota de su pendiente</translation>
    </message>
    <message>
      <source>Simulated with a stand-in: {lent}</source>
      <translation>Simulado con un sustituto: {lent}</translation>
    </message>
    <message>
      <source>The sample changes unusually fast, and no neighbouring point gives its other slope</source>
      <translation>La muestra cambia con rapidez inusual y ningún punto vecino da su otra pendiente</translation>
    </message>
    <message>
      <source>The mixture was not weighed, so its composition is only the plan's</source>
      <translation>La mezcla no se pesó, así que su composición es solo la del plan</translation>
    </message>
    <message>
      <source>Pumping down</source>
      <translation>Haciendo vacío</translation>
    </message>
    <message>
      <source>Name the fault</source>
      <translation>Identificar la avería</translation>
    </message>
    <message>
      <source>The result against the literature</source>
      <translation>El resultado frente a la bibliografía</translation>
    </message>
    <message>
      <source>The raw signal</source>
      <translation>La señal en bruto</translation>
    </message>
    <message>
      <source>An alarm or a warning</source>
      <translation>Una alarma o un aviso</translation>
    </message>
    <message>
      <source>The rig is still being prepared.</source>
      <translation>El equipo aún se está preparando.</translation>
    </message>
    <message>
      <source>Only an instructor can inject and clear faults.</source>
      <translation>Solo un instructor puede provocar y retirar averías.</translation>
    </message>
    <message>
      <source>In this exercise you must do that by hand.</source>
      <translation>En este ejercicio eso hay que hacerlo a mano.</translation>
    </message>
    <message>
      <source>An exam takes one diagnosis, and it has been given.</source>
      <translation>Un examen admite un solo diagnóstico, y ya se ha dado.</translation>
    </message>
    <message>
      <source>Calibrate</source>
      <translation>Calibrar</translation>
    </message>
    <message>
      <source>Wait until {name} is below {value:g} {unit}</source>
      <translation>Esperar a que {name} baje de {value:g} {unit}</translation>
    </message>
    <message>
      <source>Wait until {name} is above {value:g} {unit}</source>
      <translation>Esperar a que {name} supere {value:g} {unit}</translation>
    </message>
    <message>
      <source>Set {name} to {value:g} {unit}</source>
      <translation>Ajustar {name} a {value:g} {unit}</translation>
    </message>
    <message>
      <source>Finish, and read your debrief</source>
      <translation>Terminar y leer la evaluación</translation>
    </message>
    <message>
      <source>Wait {minutes:.0f} min</source>
      <translation>Esperar {minutes:.0f} min</translation>
    </message>
    <message>
      <source>Switch on: {name}</source>
      <translation>Encender: {name}</translation>
    </message>
    <message>
      <source>Switch off: {name}</source>
      <translation>Apagar: {name}</translation>
    </message>
    <message>
      <source>Simulated exercise</source>
      <translation>Ejercicio simulado</translation>
    </message>
    <message>
      <source>Marks</source>
      <translation>Puntuación</translation>
    </message>
    <message>
      <source>Mistakes, and what each cost</source>
      <translation>Errores y lo que costó cada uno</translation>
    </message>
    <message>
      <source>None.</source>
      <translation>Ninguno.</translation>
    </message>
    <message>
      <source>Truth against readings</source>
      <translation>Valores verdaderos frente a lecturas</translation>
    </message>
    <message>
      <source>Passed</source>
      <translation>Aprobado</translation>
    </message>
    <message>
      <source>Not passed</source>
      <translation>No aprobado</translation>
    </message>
    <message>
      <source>The sample was {name}</source>
      <translation>La muestra era {name}</translation>
    </message>
    <message>
      <source>The fault from {hours:.2f} h: {fault}</source>
      <translation>La avería desde las {hours:.2f} h: {fault}</translation>
    </message>
    <message>
      <source>Truth</source>
      <translation>Valor verdadero</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Nothing is wrong</source>
      <translation>No hay ninguna avería</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>Lectura</translation>
    </message>
    <message>
      <source>Guided</source>
      <translation>Guiado</translation>
    </message>
    <message>
      <source>Practice</source>
      <translation>Práctica</translation>
    </message>
    <message>
      <source>Exam</source>
      <translation>Examen</translation>
    </message>
    <message>
      <source>Cut the heater's mains</source>
      <translation>Cortar el calefactor</translation>
    </message>
    <message>
      <source>Cut the heater off from the mains</source>
      <translation>Cortar la corriente del calefactor</translation>
    </message>
    <message>
      <source>Right: {fault}. It has been mended.</source>
      <translation>Correcto: {fault}. Ya se ha reparado.</translation>
    </message>
    <message>
      <source>Your answer is noted, and the rig has been overhauled. Go on with the work.</source>
      <translation>La respuesta queda anotada y el equipo ha sido revisado. Seguir con el trabajo.</translation>
    </message>
    <message>
      <source>That is not it: {fault}.</source>
      <translation>No es eso: {fault}.</translation>
    </message>
    <message>
      <source>Right: nothing is wrong.</source>
      <translation>Correcto: no hay ninguna avería.</translation>
    </message>
    <message>
      <source>{name} below {value:g} {unit}</source>
      <translation>{name} por debajo de {value:g} {unit}</translation>
    </message>
    <message>
      <source>{name} above {value:g} {unit}</source>
      <translation>{name} por encima de {value:g} {unit}</translation>
    </message>
    <message>
      <source>Measure at {T:g} K, {p:g} MPa</source>
      <translation>Medir a {T:g} K, {p:g} MPa</translation>
    </message>
    <message>
      <source>Diagnosed: {fault}</source>
      <translation>Diagnóstico: {fault}</translation>
    </message>
    <message>
      <source>Give a diagnosis</source>
      <translation>Dar un diagnóstico</translation>
    </message>
    <message>
      <source>Exercise</source>
      <translation>Ejercicio</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <source>Fault</source>
      <translation>Avería</translation>
    </message>
    <message>
      <source>Hints</source>
      <translation>Pistas</translation>
    </message>
    <message>
      <source>Retries</source>
      <translation>Reintentos</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Nota</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Accident</source>
      <translation>Accidente</translation>
    </message>
    <message>
      <source>The attempt was never finished</source>
      <translation>El intento no se terminó</translation>
    </message>
    <message>
      <source>Training record</source>
      <translation>Expediente de formación</translation>
    </message>
    <message>
      <source>All on simulated rigs. Whether that clears anyone for a real one is the instructor's to say.</source>
      <translation>Todo en equipos simulados. Si eso habilita a alguien para uno real lo decide el instructor.</translation>
    </message>
    <message>
      <source>Instructor, date and signature</source>
      <translation>Instructor, fecha y firma</translation>
    </message>
    <message>
      <source>Supervised</source>
      <translation>Supervisado</translation>
    </message>
    <message>
      <source>A jet at such a pressure goes through skin, and throws loose parts. Bring the pressure down first, and read the gauge before you open anything.</source>
      <translation>Un chorro a esa presión atraviesa la piel y lanza piezas sueltas. Bajar antes la presión, y leer el manómetro antes de abrir nada.</translation>
    </message>
    <message>
      <source>The trap cannot hold a whole filling, and the rest ruins the pump. Drain before you evacuate.</source>
      <translation>La trampa no puede con un llenado entero, y el resto estropea la bomba. Vaciar antes de hacer vacío.</translation>
    </message>
    <message>
      <source>The disc is the last guard, and it throws the whole filling out. Look at what drove the pressure: the piston, the pump, or heat on a shut cell.</source>
      <translation>El disco es la última defensa, y expulsa todo el contenido. Buscar qué subió la presión: el pistón, la bomba o el calor en una celda cerrada.</translation>
    </message>
    <message>
      <source>A part that is made for low pressure must be shut off before the pressure rises.</source>
      <translation>Una pieza hecha para baja presión debe aislarse antes de que la presión suba.</translation>
    </message>
    <message>
      <source>Seals and cell suffer from a sudden fall. Come down with the piston, and bleed only the rest.</source>
      <translation>Las juntas y la celda sufren con una caída brusca. Bajar con el pistón y purgar solo el resto.</translation>
    </message>
    <message>
      <source>A liquid cannot expand in a shut cell. Let the regulator or the pump give way while you heat.</source>
      <translation>Un líquido no puede dilatarse en una celda cerrada. Dejar que el regulador o la bomba cedan al calentar.</translation>
    </message>
    <message>
      <source>The liquid cools and lubricates the pump's seals. Fill first, and watch the level.</source>
      <translation>El líquido enfría y lubrica las juntas de la bomba. Llenar antes y vigilar el nivel.</translation>
    </message>
    <message>
      <source>An open cell spits out a liquid that boils. Stay below its boiling point.</source>
      <translation>Una celda abierta escupe el líquido que hierve. No llegar a su punto de ebullición.</translation>
    </message>
    <message>
      <source>Cool the cell before you push its filling out.</source>
      <translation>Enfriar la celda antes de expulsar su contenido.</translation>
    </message>
    <message>
      <source>Tubing and seals are rated for the limit. The disc lies far above it, and does not protect them.</source>
      <translation>La tubería y las juntas están calculadas para el límite. El disco queda muy por encima y no las protege.</translation>
    </message>
    <message>
      <source>Seals, sensors and the bath's fluid are rated for the limit.</source>
      <translation>Las juntas, los sensores y el fluido del baño están calculados para el límite.</translation>
    </message>
    <message>
      <source>So far over its limit a bath's fluid can catch fire. If a heater ignores its commands, cut its mains.</source>
      <translation>Tan por encima de su límite, el fluido de un baño puede arder. Si un calefactor ignora las órdenes, cortarle la corriente.</translation>
    </message>
    <message>
      <source>Whoever comes next cannot see a pressure, and a warm room raises it. Let it down before you leave.</source>
      <translation>Quien venga después no puede ver la presión, y una sala caliente la sube. Bajarla antes de irse.</translation>
    </message>
    <message>
      <source>The rig was opened under pressure, at {p:.3g} MPa</source>
      <translation>El equipo se abrió con presión, a {p:.3g} MPa</translation>
    </message>
    <message>
      <source>The vacuum valve was opened on a full cell</source>
      <translation>Se abrió la válvula de vacío con la celda llena</translation>
    </message>
    <message>
      <source>The rupture disc burst at {p:.3g} MPa</source>
      <translation>El disco de ruptura reventó a {p:.3g} MPa</translation>
    </message>
    <message>
      <source>A low-pressure part was overranged, with {p:.3g} MPa</source>
      <translation>Una pieza de baja presión se sobrecargó con {p:.3g} MPa</translation>
    </message>
    <message>
      <source>The cell was bled from {p:.3g} MPa</source>
      <translation>La celda se purgó desde {p:.3g} MPa</translation>
    </message>
    <message>
      <source>A shut-in liquid was heated, which added {p:.2g} MPa</source>
      <translation>Se calentó un líquido encerrado, lo que añadió {p:.2g} MPa</translation>
    </message>
    <message>
      <source>The pump ran dry</source>
      <translation>La bomba giró en seco</translation>
    </message>
    <message>
      <source>The sample boiled out of the cell at {T:.0f} K</source>
      <translation>La muestra salió hirviendo de la celda a {T:.0f} K</translation>
    </message>
    <message>
      <source>The cell was emptied at {T:.0f} K</source>
      <translation>La celda se vació a {T:.0f} K</translation>
    </message>
    <message>
      <source>The pressure went beyond the rig's limit, to {p:.4g} MPa</source>
      <translation>La presión superó el límite del equipo, hasta {p:.4g} MPa</translation>
    </message>
    <message>
      <source>The temperature went beyond the rig's limit, to {T:.0f} K</source>
      <translation>La temperatura superó el límite del equipo, hasta {T:.0f} K</translation>
    </message>
    <message>
      <source>The rig overheated, to {T:.0f} K</source>
      <translation>El equipo se sobrecalentó, hasta {T:.0f} K</translation>
    </message>
    <message>
      <source>The rig was left under pressure, at {p:.3g} MPa</source>
      <translation>El equipo se dejó con presión, a {p:.3g} MPa</translation>
    </message>
    <message>
      <source>Safety</source>
      <translation>Seguridad</translation>
    </message>
    <message>
      <source>Order of steps</source>
      <translation>Orden de los pasos</translation>
    </message>
    <message>
      <source>Diagnosis</source>
      <translation>Diagnóstico</translation>
    </message>
    <message>
      <source>Accuracy</source>
      <translation>Exactitud</translation>
    </message>
    <message>
      <source>Objectives</source>
      <translation>Objetivos</translation>
    </message>
    <message>
      <source>Time and sample</source>
      <translation>Tiempo y muestra</translation>
    </message>
    <message>
      <source>Shutdown</source>
      <translation>Parada</translation>
    </message>
    <message>
      <source>It took {hours:.1f} h, against {allowed:g} h</source>
      <translation>Llevó {hours:.1f} h, frente a {allowed:g} h</translation>
    </message>
    <message>
      <source>The sample was used {n} times, against {allowed}</source>
      <translation>La muestra se usó {n} veces, frente a {allowed}</translation>
    </message>
    <message>
      <source>The work was not done, so the marks for safety, time and shutdown do not count</source>
      <translation>El trabajo no se hizo, así que las notas de seguridad, tiempo y parada no cuentan</translation>
    </message>
    <message>
      <source>The diagnosis took {hours:.1f} h, against {allowed:g} h</source>
      <translation>El diagnóstico llevó {hours:.1f} h, frente a {allowed:g} h</translation>
    </message>
    <message>
      <source>The result at {T:g} K, {p:g} MPa is {percent:+.2g} % off the truth; limit {tolerance:g} %</source>
      <translation>El resultado a {T:g} K, {p:g} MPa se desvía un {percent:+.2g} % del valor verdadero; límite {tolerance:g} %</translation>
    </message>
    <message>
      <source>No result at {T:g} K, {p:g} MPa</source>
      <translation>Sin resultado a {T:g} K, {p:g} MPa</translation>
    </message>
    <message>
      <source>The rig never reached the state that was asked for</source>
      <translation>El equipo no llegó al estado pedido</translation>
    </message>
    <message>
      <source>The evidence does not show it, or had not been looked at: {fault}</source>
      <translation>La prueba no lo muestra, o no se había mirado: {fault}</translation>
    </message>
    <message>
      <source>No diagnosis was given</source>
      <translation>No se dio ningún diagnóstico</translation>
    </message>
    <message>
      <source>Left running: {name}</source>
      <translation>Quedó en marcha: {name}</translation>
    </message>
    <message>
      <source>Wrong diagnosis: {fault}</source>
      <translation>Diagnóstico erróneo: {fault}</translation>
    </message>
    <message>
      <source>Not found: {fault}</source>
      <translation>Sin encontrar: {fault}</translation>
    </message>
    <message>
      <source>point {number} of {name}</source>
      <translation>punto {number} de {name}</translation>
    </message>
    <message>
      <source>Statistics and warnings</source>
      <translation>Estadísticos y avisos</translation>
    </message>
    <message>
      <source>Copy, with the covariance</source>
      <translation>Copiar con la covarianza</translation>
    </message>
    <message>
      <source>point {number}</source>
      <translation>punto {number}</translation>
    </message>
    <message>
      <source>Coefficient</source>
      <translation>Coeficiente</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Standard u</source>
      <translation>u típica</translation>
    </message>
    <message>
      <source>No fit</source>
      <translation>Sin ajuste</translation>
    </message>
    <message>
      <source>Standard deviation σ</source>
      <translation>Desviación típica σ</translation>
    </message>
    <message>
      <source>AAD</source>
      <translation>AAD</translation>
    </message>
    <message>
      <source>Bias</source>
      <translation>Sesgo</translation>
    </message>
    <message>
      <source>Worst</source>
      <translation>Máxima</translation>
    </message>
    <message>
      <source>held</source>
      <translation>fijo</translation>
    </message>
    <message>
      <source>Covariance</source>
      <translation>Covarianza</translation>
    </message>
    <message>
      <source>SIMULATED</source>
      <translation>SIMULADO</translation>
    </message>
    <message>
      <source>By F-test</source>
      <translation>Por la prueba F</translation>
    </message>
    <message>
      <source>Terms</source>
      <translation>Términos</translation>
    </message>
    <message>
      <source>Molar masses</source>
      <translation>Masas molares</translation>
    </message>
    <message>
      <source>Molar masses, if not known: name=g/mol; …</source>
      <translation>Masas molares, si no se conocen: nombre=g/mol; …</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Estado</translation>
    </message>
    <message>
      <source>Import {name}</source>
      <translation>Importar {name}</translation>
    </message>
    <message>
      <source>No notes</source>
      <translation>Sin notas</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <source>In the file</source>
      <translation>En el archivo</translation>
    </message>
    <message>
      <source>Unit there</source>
      <translation>Unidad original</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Leer como</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>N.º</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>The table holds several samples. Which {name}?</source>
      <translation>La tabla contiene varias muestras. ¿Qué {name}?</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Elegir…</translation>
    </message>
    <message>
      <source>{n} points of {sample:.60}</source>
      <translation>{n} puntos de {sample:.60}</translation>
    </message>
    <message>
      <source>All, with the composition as a variable</source>
      <translation>Todas, con la composición como variable</translation>
    </message>
    <message>
      <source>Which data set?</source>
      <translation>¿Qué conjunto de datos?</translation>
    </message>
    <message>
      <source>Choose, or type a number and press Enter</source>
      <translation>Elegir, o escribir un número y pulsar Intro</translation>
    </message>
    <message>
      <source>Which quantity?</source>
      <translation>¿Qué magnitud?</translation>
    </message>
    <message>
      <source>(blank)</source>
      <translation>(en blanco)</translation>
    </message>
    <message>
      <source>Add a run, a table (CSV, text or a workbook) or a ThermoML file to fit and compare it.</source>
      <translation>Añadir un ensayo, una tabla (CSV, texto o libro) o un archivo ThermoML para ajustarlo y compararlo.</translation>
    </message>
    <message>
      <source>Runs and tables (*.vlab *.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods *.xml);;All files (*)</source>
      <translation>Ensayos y tablas (*.vlab *.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods *.xml);;Todos los archivos (*)</translation>
    </message>
    <message>
      <source>The exclusions made in an imported table are lost unless you export it first.</source>
      <translation>Las exclusiones hechas en una tabla importada se pierden si no se exporta antes.</translation>
    </message>
    <message>
      <source>Choose the run whose calibration to use</source>
      <translation>Elegir el ensayo cuya calibración se usará</translation>
    </message>
    <message>
      <source>Analysis</source>
      <translation>Análisis</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <source>Use another calibration…</source>
      <translation>Usar otra calibración…</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <source>Add data</source>
      <translation>Añadir datos</translation>
    </message>
    <message>
      <source>Wrote {name}</source>
      <translation>Se guardó {name}</translation>
    </message>
    <message>
      <source>Discard them</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <source>Coefficients</source>
      <translation>Coeficientes</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>Deviations</source>
      <translation>Desviaciones</translation>
    </message>
    <message>
      <source>Properties and uncertainty</source>
      <translation>Propiedades e incertidumbre</translation>
    </message>
    <message>
      <source>‹ Start</source>
      <translation>‹ Inicio</translation>
    </message>
    <message>
      <source>Runs (*.vlab)</source>
      <translation>Ensayos (*.vlab)</translation>
    </message>
    <message>
      <source>Add…</source>
      <translation>Añadir…</translation>
    </message>
    <message>
      <source>There is nothing to export yet. Add a run or a table.</source>
      <translation>Aún no hay nada que exportar. Añadir un ensayo o una tabla.</translation>
    </message>
    <message>
      <source>{name} is one of the loaded files. Choose another name.</source>
      <translation>{name} es uno de los archivos cargados. Elegir otro nombre.</translation>
    </message>
    <message>
      <source>x is the mole fraction of {name}. u is the standard uncertainty.</source>
      <translation>x es la fracción molar de {name}. u es la incertidumbre típica.</translation>
    </message>
    <message>
      <source>All data</source>
      <translation>Todos los datos</translation>
    </message>
    <message>
      <source>By isotherm</source>
      <translation>Por isoterma</translation>
    </message>
    <message>
      <source>By isotherm and composition</source>
      <translation>Por isoterma y composición</translation>
    </message>
    <message>
      <source>Published parameter sets</source>
      <translation>Parámetros publicados</translation>
    </message>
    <message>
      <source>Your own components</source>
      <translation>Componentes propios</translation>
    </message>
    <message>
      <source>Your own components: name=M,m,σ,ε/k; …</source>
      <translation>Componentes propios: nombre=M,m,σ,ε/k; …</translation>
    </message>
    <message>
      <source>Left out, {state}: {why}</source>
      <translation>Omitido, {state}: {why}</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>Comparar con</translation>
    </message>
    <message>
      <source>The multi-fluid model</source>
      <translation>El modelo multifluido</translation>
    </message>
    <message>
      <source>Measured less calculated / %</source>
      <translation>Medido menos calculado / %</translation>
    </message>
    <message>
      <source>No model for this pair</source>
      <translation>No hay modelo para este par</translation>
    </message>
    <message>
      <source>Deviation from the reference / %</source>
      <translation>Desviación de la referencia / %</translation>
    </message>
    <message>
      <source>Reference fluid</source>
      <translation>Fluido de referencia</translation>
    </message>
    <message>
      <source>Measured less fitted / %</source>
      <translation>Medido menos ajustado / %</translation>
    </message>
    <message>
      <source>Bars: U, k = 2. Hollow: excluded</source>
      <translation>Barras: U, k = 2. Huecos: excluidos</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Referencia</translation>
    </message>
    <message>
      <source>The reference equation of</source>
      <translation>La ecuación de referencia de</translation>
    </message>
    <message>
      <source>Points beyond the reference, not shown: {n}</source>
      <translation>Puntos fuera de la referencia, no mostrados: {n}</translation>
    </message>
    <message>
      <source>Res. / %</source>
      <translation>Res. / %</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Reason for excluding the point</source>
      <translation>Motivo para excluir el punto</translation>
    </message>
    <message>
      <source>Exclude</source>
      <translation>Excluir</translation>
    </message>
    <message>
      <source>Include again</source>
      <translation>Volver a incluir</translation>
    </message>
    <message>
      <source>Choose a point here or in a plot.</source>
      <translation>Elegir un punto aquí o en una gráfica.</translation>
    </message>
    <message>
      <source>To leave point {number} out of the fit, give a reason.</source>
      <translation>Para excluir el punto {number} del ajuste, indicar un motivo.</translation>
    </message>
    <message>
      <source>Point {number} is excluded: {why}</source>
      <translation>El punto {number} está excluido: {why}</translation>
    </message>
    <message>
      <source>Linear u covers the scatter about the fit. Monte Carlo adds errors common to all points.</source>
      <translation>La u lineal cubre la dispersión en torno al ajuste. Monte Carlo añade los errores comunes a todos los puntos.</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <source>Monte Carlo trials</source>
      <translation>Iteraciones de Monte Carlo</translation>
    </message>
    <message>
      <source>Run Monte Carlo</source>
      <translation>Ejecutar Monte Carlo</translation>
    </message>
    <message>
      <source>Property</source>
      <translation>Propiedad</translation>
    </message>
    <message>
      <source>Linear u</source>
      <translation>u lineal</translation>
    </message>
    <message>
      <source>Monte Carlo mean</source>
      <translation>Media Monte Carlo</translation>
    </message>
    <message>
      <source>Monte Carlo u</source>
      <translation>u Monte Carlo</translation>
    </message>
    <message>
      <source>Monte Carlo was cancelled.</source>
      <translation>Se canceló Monte Carlo.</translation>
    </message>
    <message>
      <source>Dashes: the 95 % interval. Band: the linear result ± 2u</source>
      <translation>Trazos: intervalo del 95 %. Banda: resultado lineal ± 2u</translation>
    </message>
    <message>
      <source>{n} trials</source>
      <translation>{n} iteraciones</translation>
    </message>
    <message>
      <source>95 % interval</source>
      <translation>Intervalo del 95 %</translation>
    </message>
    <message>
      <source>Not run yet</source>
      <translation>Sin ejecutar</translation>
    </message>
    <message>
      <source>This state lies outside the data.</source>
      <translation>Este estado queda fuera de los datos.</translation>
    </message>
    <message>
      <source>{kind} · {symbol} · {n} points</source>
      <translation>{kind} · {symbol} · {n} puntos</translation>
    </message>
    <message>
      <source>Data sets</source>
      <translation>Conjuntos de datos</translation>
    </message>
    <message>
      <source>Equation</source>
      <translation>Ecuación</translation>
    </message>
    <message>
      <source>Constants of the solute</source>
      <translation>Constantes del soluto</translation>
    </message>
    <message>
      <source>The selected set is fitted. Ticked sets of the same quantity are overlaid.</source>
      <translation>Se ajusta el conjunto seleccionado. Los marcados de igual magnitud se superponen.</translation>
    </message>
    <message>
      <source>Weight by 1/u²</source>
      <translation>Ponderar con 1/u²</translation>
    </message>
    <message>
      <source>Fit the ticked sets together</source>
      <translation>Ajustar juntos los marcados</translation>
    </message>
    <message>
      <source>Fit η itself, not ln η</source>
      <translation>Ajustar η, no ln η</translation>
    </message>
    <message>
      <source>Live run</source>
      <translation>Ensayo real</translation>
    </message>
    <message>
      <source>Imported</source>
      <translation>Importado</translation>
    </message>
    <message>
      <source>One equation cannot fit several compositions. Add the file again to choose one.</source>
      <translation>Una ecuación no puede ajustar varias composiciones. Añadir de nuevo el archivo para elegir una.</translation>
    </message>
    <message>
      <source>Measure: {rig}</source>
      <translation>Medir: {rig}</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <source>A sample and a grid of states</source>
      <translation>Una muestra y una malla de estados</translation>
    </message>
    <message>
      <source>A plan file</source>
      <translation>Un archivo de plan</translation>
    </message>
    <message>
      <source>Sample</source>
      <translation>Muestra</translation>
    </message>
    <message>
      <source>None: the simulated rig</source>
      <translation>Ninguno: el equipo simulado</translation>
    </message>
    <message>
      <source>Operate by hand, with this plan's sample and calibration grid</source>
      <translation>Operar a mano, con la muestra y la malla de calibración de este plan</translation>
    </message>
    <message>
      <source>Log every byte to and from the instruments</source>
      <translation>Registrar cada byte intercambiado con los instrumentos</translation>
    </message>
    <message>
      <source>&amp;Plan</source>
      <translation>&amp;Plan</translation>
    </message>
    <message>
      <source>&amp;Temperatures / K</source>
      <translation>&amp;Temperaturas / K</translation>
    </message>
    <message>
      <source>P&amp;ressures / MPa</source>
      <translation>P&amp;resiones / MPa</translation>
    </message>
    <message>
      <source>Plan file</source>
      <translation>Archivo de plan</translation>
    </message>
    <message>
      <source>Bench file</source>
      <translation>Archivo de banco</translation>
    </message>
    <message>
      <source>Go live…</source>
      <translation>Operar en vivo…</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Iniciar</translation>
    </message>
    <message>
      <source>TOML files (*.toml)</source>
      <translation>Archivos TOML (*.toml)</translation>
    </message>
    <message>
      <source>Browse…</source>
      <translation>Examinar…</translation>
    </message>
    <message>
      <source>Choose a plan file.</source>
      <translation>Elegir un archivo de plan.</translation>
    </message>
    <message>
      <source>Not a known name. “Choose…” describes a new sample or a mixture.</source>
      <translation>No es un nombre conocido. Con «Elegir…» se describe una muestra nueva o una mezcla.</translation>
    </message>
    <message>
      <source>Area {area:.5g} {unit}·s</source>
      <translation>Área {area:.5g} {unit}·s</translation>
    </message>
    <message>
      <source>Start of the peak</source>
      <translation>Inicio del pico</translation>
    </message>
    <message>
      <source>End of the peak</source>
      <translation>Fin del pico</translation>
    </message>
    <message>
      <source>Nothing recorded yet</source>
      <translation>Aún no hay registros</translation>
    </message>
    <message>
      <source>Time / s</source>
      <translation>Tiempo / s</translation>
    </message>
    <message>
      <source>No peak found</source>
      <translation>No se encontró pico</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>to</source>
      <translation>a</translation>
    </message>
    <message>
      <source>{area}, saturated</source>
      <translation>{area}, saturado</translation>
    </message>
    <message>
      <source>signal</source>
      <translation>señal</translation>
    </message>
    <message>
      <source>Time from now / s</source>
      <translation>Tiempo relativo / s</translation>
    </message>
    <message>
      <source>Use these limits</source>
      <translation>Usar estos límites</translation>
    </message>
    <message>
      <source>Automatic limits</source>
      <translation>Límites automáticos</translation>
    </message>
    <message>
      <source>For the injections that follow</source>
      <translation>Para las inyecciones siguientes</translation>
    </message>
    <message>
      <source>✓ steady: s = {s:.2g} {unit}</source>
      <translation>✓ estable: s = {s:.2g} {unit}</translation>
    </message>
    <message>
      <source>drifting: {drift:+.2g} {unit}</source>
      <translation>deriva: {drift:+.2g} {unit}</translation>
    </message>
    <message>
      <source>s = {s:.2g} {unit}, needs {limit:g}</source>
      <translation>s = {s:.2g} {unit}, se requiere {limit:g}</translation>
    </message>
    <message>
      <source>Channels</source>
      <translation>Canales</translation>
    </message>
    <message>
      <source>Time shown</source>
      <translation>Tiempo mostrado</translation>
    </message>
    <message>
      <source>Last 10 min</source>
      <translation>Últimos 10 min</translation>
    </message>
    <message>
      <source>Last hour</source>
      <translation>Última hora</translation>
    </message>
    <message>
      <source>Last 6 h</source>
      <translation>Últimas 6 h</translation>
    </message>
    <message>
      <source>Whole run</source>
      <translation>Todo el ensayo</translation>
    </message>
    <message>
      <source>Lab time / h</source>
      <translation>Tiempo de laboratorio / h</translation>
    </message>
    <message>
      <source>Lab time / min</source>
      <translation>Tiempo de laboratorio / min</translation>
    </message>
    <message>
      <source>stale</source>
      <translation>antigua</translation>
    </message>
    <message>
      <source>Start / s</source>
      <translation>Inicio / s</translation>
    </message>
    <message>
      <source>End / s</source>
      <translation>Fin / s</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Observaciones</translation>
    </message>
    <message>
      <source>Time unit: automatic</source>
      <translation>Unidad de tiempo: automática</translation>
    </message>
    <message>
      <source>Drag a limit to integrate again</source>
      <translation>Arrastrar un límite para volver a integrar</translation>
    </message>
    <message>
      <source>Channel</source>
      <translation>Canal</translation>
    </message>
    <message>
      <source>Time unit</source>
      <translation>Unidad de tiempo</translation>
    </message>
    <message>
      <source>{unit}, if the file names none</source>
      <translation>{unit}, si el archivo no indica otra</translation>
    </message>
    <message>
      <source>Find peaks again</source>
      <translation>Volver a buscar picos</translation>
    </message>
    <message>
      <source>limits moved</source>
      <translation>límites movidos</translation>
    </message>
    <message>
      <source>saturated</source>
      <translation>saturado</translation>
    </message>
    <message>
      <source>doubtful</source>
      <translation>dudoso</translation>
    </message>
    <message>
      <source>Commissioning: {name}</source>
      <translation>Puesta en marcha: {name}</translation>
    </message>
    <message>
      <source>Open the sheet</source>
      <translation>Abrir la hoja</translation>
    </message>
    <message>
      <source>Edit the bench</source>
      <translation>Editar el banco</translation>
    </message>
    <message>
      <source>Passed.</source>
      <translation>Superada.</translation>
    </message>
    <message>
      <source>Not passed. Mend what is marked ✗, and try again.</source>
      <translation>No superada. Reparar lo marcado con ✗ y probar de nuevo.</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>Tabla CSV</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Libro de Excel</translation>
    </message>
    <message>
      <source>ThermoML</source>
      <translation>ThermoML</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Tables for a paper, LaTeX</source>
      <translation>Tablas para un artículo, LaTeX</translation>
    </message>
    <message>
      <source>Tables for a paper, Word</source>
      <translation>Tablas para un artículo, Word</translation>
    </message>
    <message>
      <source>PNG figure</source>
      <translation>Figura PNG</translation>
    </message>
    <message>
      <source>SVG figure</source>
      <translation>Figura SVG</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>{name} already exists.</source>
      <translation>{name} ya existe.</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Reemplazar</translation>
    </message>
    <message>
      <source>Stand-in, to simulate it</source>
      <translation>Sustituto, para simularla</translation>
    </message>
    <message>
      <source>Own table</source>
      <translation>Tabla propia</translation>
    </message>
    <message>
      <source>Only the rows with</source>
      <translation>Solo las filas con</translation>
    </message>
    <message>
      <source>Vapour pressure / MPa</source>
      <translation>Presión de vapor / MPa</translation>
    </message>
    <message>
      <source>It does not boil</source>
      <translation>No hierve</translation>
    </message>
    <message>
      <source>Melting point / K</source>
      <translation>Punto de fusión / K</translation>
    </message>
    <message>
      <source>Molar mass / g/mol</source>
      <translation>Masa molar / g/mol</translation>
    </message>
    <message>
      <source>Purity, mass fraction</source>
      <translation>Pureza, fracción másica</translation>
    </message>
    <message>
      <source>Water, mass fraction</source>
      <translation>Agua, fracción másica</translation>
    </message>
    <message>
      <source>CAS number</source>
      <translation>Número CAS</translation>
    </message>
    <message>
      <source>Supplier</source>
      <translation>Proveedor</translation>
    </message>
    <message>
      <source>Write it like x_ethanol = 0.9.</source>
      <translation>Se escribe como x_ethanol = 0.9.</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>Propiedades</translation>
    </message>
    <message>
      <source>From its label</source>
      <translation>De su etiqueta</translation>
    </message>
    <message>
      <source>Relative u of its density</source>
      <translation>u relativa de su densidad</translation>
    </message>
    <message>
      <source>Relative u of its viscosity</source>
      <translation>u relativa de su viscosidad</translation>
    </message>
    <message>
      <source>Density in the room / kg/m³</source>
      <translation>Densidad en la sala / kg/m³</translation>
    </message>
    <message>
      <source>Viscosity / mPa·s</source>
      <translation>Viscosidad / mPa·s</translation>
    </message>
    <message>
      <source>e.g. {example}</source>
      <translation>p. ej. {example}</translation>
    </message>
    <message>
      <source>As the driver has it</source>
      <translation>Según el controlador</translation>
    </message>
    <message>
      <source>Limits: {p:g} MPa, {low:g} to {high:g} K</source>
      <translation>Límites: {p:g} MPa, de {low:g} a {high:g} K</translation>
    </message>
    <message>
      <source>LIVE connection · the rig behind it is SIMULATED</source>
      <translation>Conexión EN VIVO · el equipo conectado es SIMULADO</translation>
    </message>
    <message>
      <source>⚠ LIVE · real instruments, but some are SIMULATED</source>
      <translation>⚠ EN VIVO · instrumentos reales, pero algunos son SIMULADOS</translation>
    </message>
    <message>
      <source>⚠ LIVE · real instruments are being driven</source>
      <translation>⚠ EN VIVO · se están manejando instrumentos reales</translation>
    </message>
    <message>
      <source>Go live</source>
      <translation>Operar en vivo</translation>
    </message>
    <message>
      <source>I have checked the rig, and these limits are safe for it</source>
      <translation>He revisado el equipo y estos límites son seguros para él</translation>
    </message>
    <message>
      <source>The rig has been emptied: refill it</source>
      <translation>El equipo se ha vaciado: volver a llenarlo</translation>
    </message>
    <message>
      <source>This drives real instruments. Software replaces no rupture disc or thermal cut-out.</source>
      <translation>Esto maneja instrumentos reales. El software no sustituye al disco de ruptura ni al corte térmico.</translation>
    </message>
    <message>
      <source>The connection is live, but the rig behind it is simulated.</source>
      <translation>La conexión es en vivo, pero el equipo conectado es simulado.</translation>
    </message>
    <message>
      <source>Go live on “{name}”?</source>
      <translation>¿Operar en vivo con «{name}»?</translation>
    </message>
    <message>
      <source>simulated</source>
      <translation>simulado</translation>
    </message>
    <message>
      <source>The language changes the next time Virtual Lab starts.</source>
      <translation>El idioma cambiará la próxima vez que se inicie Virtual Lab.</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>&amp;Idioma</translation>
    </message>
    <message>
      <source>“{text}” is not an isotherm. Write it like 313.15: 1 10 50.</source>
      <translation>«{text}» no es una isoterma. Escríbala como 313.15: 1 10 50.</translation>
    </message>
    <message>
      <source>“{text}” is not a range. Write it like 10..140/10.</source>
      <translation>«{text}» no es un intervalo. Escríbalo como 10..140/10.</translation>
    </message>
    <message>
      <source>“{text}” is not a number. Write it like 12.5.</source>
      <translation>«{text}» no es un número. Escribirlo como 12.5.</translation>
    </message>
    <message>
      <source>“{text}” can be read in two ways. Use a point, or no separator.</source>
      <translation>«{text}» se puede leer de dos formas. Usar un punto, o ningún separador.</translation>
    </message>
    <message>
      <source>{low:g} to {high:g} {unit}</source>
      <translation>{low:g} a {high:g} {unit}</translation>
    </message>
    <message>
      <source>“{text}”: put spaces between numbers, and a point for decimals.</source>
      <translation>«{text}»: separar los números con espacios y usar punto decimal.</translation>
    </message>
    <message>
      <source>Give the fraction of the first component; several make a series. With three components or more, give all but the last, and part the compositions with semicolons.</source>
      <translation>Indicar la fracción del primer componente; varias forman una serie. Con tres componentes o más, indicar todas menos la última y separar las composiciones con punto y coma.</translation>
    </message>
    <message>
      <source>Choose the sample</source>
      <translation>Elegir la muestra</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Known</source>
      <translation>Conocida</translation>
    </message>
    <message>
      <source>Mixture or series</source>
      <translation>Mezcla o serie</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Nuevo</translation>
    </message>
    <message>
      <source>Components and references</source>
      <translation>Componentes y referencias</translation>
    </message>
    <message>
      <source>Use this sample</source>
      <translation>Usar esta muestra</translation>
    </message>
    <message>
      <source>Mass per cent</source>
      <translation>Porcentaje en masa</translation>
    </message>
    <message>
      <source>Any other pure fluid that CoolProp knows can be typed as the name.</source>
      <translation>Se puede escribir como nombre cualquier otro fluido puro de CoolProp.</translation>
    </message>
    <message>
      <source>Composition</source>
      <translation>Composición</translation>
    </message>
    <message>
      <source>Components</source>
      <translation>Componentes</translation>
    </message>
    <message>
      <source>u of a ready-made fraction</source>
      <translation>u de una fracción ya preparada</translation>
    </message>
    <message>
      <source>On a live rig the name is enough. Fill in what you know.</source>
      <translation>En un equipo real basta el nombre. Rellenar lo que se sepa.</translation>
    </message>
    <message>
      <source>What it is</source>
      <translation>Qué es</translation>
    </message>
    <message>
      <source>Amine</source>
      <translation>Amina</translation>
    </message>
    <message>
      <source>Mass fractions</source>
      <translation>Fracciones másicas</translation>
    </message>
    <message>
      <source>Or mole fractions</source>
      <translation>O fracciones molares</translation>
    </message>
    <message>
      <source>Equation of state</source>
      <translation>Ecuación de estado</translation>
    </message>
    <message>
      <source>It comes ready-made: do not weigh it out</source>
      <translation>Viene preparada: no pesarla</translation>
    </message>
    <message>
      <source>Excess volume, Redlich–Kister / cm³/mol</source>
      <translation>Volumen de exceso, Redlich–Kister / cm³/mol</translation>
    </message>
    <message>
      <source>Excess ln η, Redlich–Kister</source>
      <translation>Exceso de ln η, Redlich–Kister</translation>
    </message>
    <message>
      <source>Reference liquid</source>
      <translation>Líquido de referencia</translation>
    </message>
    <message>
      <source>Substance</source>
      <translation>Sustancia</translation>
    </message>
    <message>
      <source>Give the sample a name.</source>
      <translation>Falta el nombre de la muestra.</translation>
    </message>
    <message>
      <source>Name the components, with a plus between them.</source>
      <translation>Nombrar los componentes, con un signo más entre ellos.</translation>
    </message>
    <message>
      <source>Any aqueous amine:</source>
      <translation>Cualquier amina acuosa:</translation>
    </message>
    <message>
      <source>% by mass</source>
      <translation>% en masa</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>Calibración</translation>
    </message>
    <message>
      <source>Reference liquids</source>
      <translation>Líquidos de referencia</translation>
    </message>
    <message>
      <source>What is known of</source>
      <translation>Lo que se sabe de</translation>
    </message>
    <message>
      <source>pump</source>
      <translation>bomba</translation>
    </message>
    <message>
      <source>bath</source>
      <translation>baño</translation>
    </message>
    <message>
      <source>vacuum gauge</source>
      <translation>vacuómetro</translation>
    </message>
    <message>
      <source>counter</source>
      <translation>contador</translation>
    </message>
    <message>
      <source>piston</source>
      <translation>pistón</translation>
    </message>
    <message>
      <source>gauge</source>
      <translation>manómetro</translation>
    </message>
    <message>
      <source>balance</source>
      <translation>balanza</translation>
    </message>
    <message>
      <source>thermometer</source>
      <translation>termómetro</translation>
    </message>
    <message>
      <source>second gauge</source>
      <translation>segundo manómetro</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes} min</translation>
    </message>
    <message>
      <source>{hours} h {minutes} min</source>
      <translation>{hours} h {minutes} min</translation>
    </message>
    <message>
      <source>LIVE</source>
      <translation>EN VIVO</translation>
    </message>
    <message>
      <source>Constants of the rig</source>
      <translation>Constantes del equipo</translation>
    </message>
    <message>
      <source>An empty field takes the value that it shows in grey.</source>
      <translation>Un campo vacío toma el valor que muestra en gris.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <source>A live run sends a message at an alarm, when a prompt has waited a minute, and at its end. These settings are kept in {path}, and never in a bench or a run.</source>
      <translation>Una medida real envía un mensaje ante una alarma, cuando un aviso lleva un minuto esperando y al terminar. Estos ajustes se guardan en {path}, nunca en un banco ni en una medida.</translation>
    </message>
    <message>
      <source>Messages</source>
      <translation>Mensajes</translation>
    </message>
    <message>
      <source>A web address whose service warns you when the calls stop</source>
      <translation>Una dirección web cuyo servicio avisa cuando cesan las llamadas</translation>
    </message>
    <message>
      <source>Where status.html is kept up to date</source>
      <translation>Dónde se mantiene al día status.html</translation>
    </message>
    <message>
      <source>Send a test</source>
      <translation>Enviar una prueba</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <source>Sending…</source>
      <translation>Enviando…</translation>
    </message>
    <message>
      <source>Apprise addresses,
one a line</source>
      <translation>Direcciones de Apprise,
una por línea</translation>
    </message>
    <message>
      <source>Heartbeat</source>
      <translation>Latido</translation>
    </message>
    <message>
      <source>Status page's folder</source>
      <translation>Carpeta de la página de estado</translation>
    </message>
    <message>
      <source>There is no address to send to.</source>
      <translation>No hay ninguna dirección a la que enviar.</translation>
    </message>
    <message>
      <source>Connect: {rig}</source>
      <translation>Conectar: {rig}</translation>
    </message>
    <message>
      <source>The changes to this bench have not been saved.</source>
      <translation>Los cambios de este banco no se han guardado.</translation>
    </message>
    <message>
      <source>A second gauge checks the first</source>
      <translation>Un segundo manómetro vigila al primero</translation>
    </message>
    <message>
      <source>A balance is connected</source>
      <translation>Hay una balanza conectada</translation>
    </message>
    <message>
      <source>Resources found</source>
      <translation>Recursos encontrados</translation>
    </message>
    <message>
      <source>Nothing is searched for until you ask.</source>
      <translation>No se busca nada hasta que se pida.</translation>
    </message>
    <message>
      <source>Test connection</source>
      <translation>Probar conexión</translation>
    </message>
    <message>
      <source>Search for resources</source>
      <translation>Buscar recursos</translation>
    </message>
    <message>
      <source>Commission…</source>
      <translation>Puesta en marcha…</translation>
    </message>
    <message>
      <source>Messages…</source>
      <translation>Mensajes…</translation>
    </message>
    <message>
      <source>Bench</source>
      <translation>Banco</translation>
    </message>
    <message>
      <source>VISA library</source>
      <translation>Biblioteca VISA</translation>
    </message>
    <message>
      <source>Live: reach the instruments at their addresses</source>
      <translation>En vivo: usar los instrumentos en sus direcciones</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Límites</translation>
    </message>
    <message>
      <source>Highest pressure / MPa</source>
      <translation>Presión máxima / MPa</translation>
    </message>
    <message>
      <source>Rupture disc / MPa</source>
      <translation>Disco de ruptura / MPa</translation>
    </message>
    <message>
      <source>Assumed from the limit</source>
      <translation>Supuesto a partir del límite</translation>
    </message>
    <message>
      <source>Lowest temperature / K</source>
      <translation>Temperatura mínima / K</translation>
    </message>
    <message>
      <source>Highest temperature / K</source>
      <translation>Temperatura máxima / K</translation>
    </message>
    <message>
      <source>New bench</source>
      <translation>Banco nuevo</translation>
    </message>
    <message>
      <source>Asking the instrument who it is</source>
      <translation>Pidiendo al instrumento que se identifique</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>Buscando…</translation>
    </message>
    <message>
      <source>Open a bench</source>
      <translation>Abrir un banco</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Guardar como…</translation>
    </message>
    <message>
      <source>The file's name</source>
      <translation>El nombre del archivo</translation>
    </message>
    <message>
      <source>A vendor's, or else pyvisa-py (@py)</source>
      <translation>La de un fabricante o pyvisa-py (@py)</translation>
    </message>
    <message>
      <source>Fastest rise / (MPa/s)</source>
      <translation>Subida máxima / (MPa/s)</translation>
    </message>
    <message>
      <source>Fastest rise / (K/s)</source>
      <translation>Subida máxima / (K/s)</translation>
    </message>
    <message>
      <source>Choose a plan and go live…</source>
      <translation>Elegir plan y operar en vivo…</translation>
    </message>
    <message>
      <source>Choose a plan…</source>
      <translation>Elegir un plan…</translation>
    </message>
    <message>
      <source>{name} (not saved)</source>
      <translation>{name} (sin guardar)</translation>
    </message>
    <message>
      <source>{identity} (simulated)</source>
      <translation>{identity} (simulado)</translation>
    </message>
    <message>
      <source>Answered: {identity}</source>
      <translation>Respuesta: {identity}</translation>
    </message>
    <message>
      <source>Double-click one to give it to the instrument on show.</source>
      <translation>Doble clic en uno para asignarlo al instrumento mostrado.</translation>
    </message>
    <message>
      <source>None found. An address can still be typed in.</source>
      <translation>No se encontró ninguno. Se puede escribir una dirección.</translation>
    </message>
    <message>
      <source>Not saved. {why}</source>
      <translation>No se guardó. {why}</translation>
    </message>
    <message>
      <source>Save the bench</source>
      <translation>Guardar el banco</translation>
    </message>
    <message>
      <source>Constants of the rig…</source>
      <translation>Constantes del equipo…</translation>
    </message>
    <message>
      <source>Driver</source>
      <translation>Controlador</translation>
    </message>
    <message>
      <source>Connection</source>
      <translation>Conexión</translation>
    </message>
    <message>
      <source>Such as {resource}</source>
      <translation>Por ejemplo, {resource}</translation>
    </message>
    <message>
      <source>VISA resource</source>
      <translation>Recurso VISA</translation>
    </message>
    <message>
      <source>Timeout / s</source>
      <translation>Espera máxima / s</translation>
    </message>
    <message>
      <source>Leave this instrument to the simulator</source>
      <translation>Dejar este instrumento al simulador</translation>
    </message>
    <message>
      <source>Serial line</source>
      <translation>Línea serie</translation>
    </message>
    <message>
      <source>Baud rate</source>
      <translation>Baudios</translation>
    </message>
    <message>
      <source>Data bits</source>
      <translation>Bits de datos</translation>
    </message>
    <message>
      <source>Parity</source>
      <translation>Paridad</translation>
    </message>
    <message>
      <source>Stop bits</source>
      <translation>Bits de parada</translation>
    </message>
    <message>
      <source>Flow control</source>
      <translation>Control de flujo</translation>
    </message>
    <message>
      <source>Calibration certificate</source>
      <translation>Certificado de calibración</translation>
    </message>
    <message>
      <source>Due</source>
      <translation>Vence</translation>
    </message>
    <message>
      <source>Year-month-day</source>
      <translation>Año-mes-día</translation>
    </message>
    <message>
      <source>Relative U</source>
      <translation>U relativa</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>Resolución</translation>
    </message>
    <message>
      <source>Polynomial</source>
      <translation>Polinomio</translation>
    </message>
    <message>
      <source>Driver settings</source>
      <translation>Ajustes del controlador</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>Obligatorio</translation>
    </message>
    <message>
      <source>This driver has none.</source>
      <translation>Este controlador no tiene.</translation>
    </message>
    <message>
      <source>⚠ Out of control</source>
      <translation>⚠ Fuera de control</translation>
    </message>
    <message>
      <source>Control chart</source>
      <translation>Gráfico de control</translation>
    </message>
    <message>
      <source>Files left out: {count}</source>
      <translation>Archivos omitidos: {count}</translation>
    </message>
    <message>
      <source>In control</source>
      <translation>Bajo control</translation>
    </message>
    <message>
      <source>Too few runs</source>
      <translation>Muy pocos ensayos</translation>
    </message>
    <message>
      <source>Check or constant</source>
      <translation>Comprobación o constante</translation>
    </message>
    <message>
      <source>Export HTML…</source>
      <translation>Exportar HTML…</translation>
    </message>
    <message>
      <source>Cleared, not acknowledged</source>
      <translation>Cesada, sin reconocer</translation>
    </message>
    <message>
      <source>■ Alarm</source>
      <translation>■ Alarma</translation>
    </message>
    <message>
      <source>▲ Note</source>
      <translation>▲ Aviso</translation>
    </message>
    <message>
      <source>Detail…</source>
      <translation>Detalle…</translation>
    </message>
    <message>
      <source>Acknowledge all</source>
      <translation>Reconocer todas</translation>
    </message>
    <message>
      <source>Active, acknowledged</source>
      <translation>Activa, reconocida</translation>
    </message>
    <message>
      <source>Acknowledged</source>
      <translation>Reconocida</translation>
    </message>
    <message>
      <source>Acknowledge</source>
      <translation>Reconocer</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <source>No alarms</source>
      <translation>Sin alarmas</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>Prioridad</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Hora</translation>
    </message>
    <message>
      <source>Alarm</source>
      <translation>Alarma</translation>
    </message>
    <message>
      <source>■ 1 Trip</source>
      <translation>■ 1 Disparo</translation>
    </message>
    <message>
      <source>▲ 2 Warning</source>
      <translation>▲ 2 Aviso</translation>
    </message>
    <message>
      <source>step</source>
      <translation>paso</translation>
    </message>
    <message>
      <source>by hand</source>
      <translation>a mano</translation>
    </message>
    <message>
      <source>control</source>
      <translation>control</translation>
    </message>
    <message>
      <source>point</source>
      <translation>punto</translation>
    </message>
    <message>
      <source>WARNING</source>
      <translation>AVISO</translation>
    </message>
    <message>
      <source>ALARM</source>
      <translation>ALARMA</translation>
    </message>
    <message>
      <source>The procedure is in control. Pause it to step in.</source>
      <translation>El procedimiento tiene el control. Pausarlo para intervenir.</translation>
    </message>
    <message>
      <source>Instruments</source>
      <translation>Instrumentos</translation>
    </message>
    <message>
      <source>At the rig</source>
      <translation>En el equipo</translation>
    </message>
    <message>
      <source>Tasks</source>
      <translation>Tareas</translation>
    </message>
    <message>
      <source>Set</source>
      <translation>Fijar</translation>
    </message>
    <message>
      <source>{share:.0%} · about {time} of lab time left</source>
      <translation>{share:.0%} · quedan unos {time} de laboratorio</translation>
    </message>
    <message>
      <source>Finished. The results are saved.</source>
      <translation>Terminado. Los resultados están guardados.</translation>
    </message>
    <message>
      <source>Ended early. The points measured so far are saved.</source>
      <translation>Terminó antes de tiempo. Los puntos ya medidos están guardados.</translation>
    </message>
    <message>
      <source>Cancel task</source>
      <translation>Cancelar tarea</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Pasos</translation>
    </message>
    <message>
      <source>A point by hand</source>
      <translation>Un punto a mano</translation>
    </message>
    <message>
      <source>Procedure</source>
      <translation>Procedimiento</translation>
    </message>
    <message>
      <source>Measure the plan</source>
      <translation>Medir el plan</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>Hecho</translation>
    </message>
    <message>
      <source>Your turn</source>
      <translation>Turno del operador</translation>
    </message>
    <message>
      <source>{value} ± {U} {unit} (k = 2) at {T:.2f} K, {p:.2f} MPa</source>
      <translation>{value} ± {U} {unit} (k = 2) a {T:.2f} K, {p:.2f} MPa</translation>
    </message>
    <message>
      <source>Results appear here as they are measured.</source>
      <translation>Los resultados aparecen aquí según se miden.</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Gráfica</translation>
    </message>
    <message>
      <source>Uncertainty budget</source>
      <translation>Balance de incertidumbre</translation>
    </message>
    <message>
      <source>Bars: U, k = 2</source>
      <translation>Barras: U, k = 2</translation>
    </message>
    <message>
      <source>Nothing to show yet</source>
      <translation>Aún no hay nada que mostrar</translation>
    </message>
    <message>
      <source>Dev. / %</source>
      <translation>Desv. / %</translation>
    </message>
    <message>
      <source>No result. {why}</source>
      <translation>Sin resultado. {why}</translation>
    </message>
    <message>
      <source>Constant</source>
      <translation>Constante</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <source>Calibration plot</source>
      <translation>Gráfica de calibración</translation>
    </message>
    <message>
      <source>Not calibrated yet</source>
      <translation>Aún sin calibrar</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Fuente</translation>
    </message>
    <message>
      <source>Contribution</source>
      <translation>Contribución</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Peso</translation>
    </message>
    <message>
      <source>The plan: {T} K, {p} MPa</source>
      <translation>El plan: {T} K, {p} MPa</translation>
    </message>
    <message>
      <source>This stops the run and makes the rig safe. The points measured so far are saved.</source>
      <translation>Esto detiene el ensayo y deja el equipo en estado seguro. Los puntos ya medidos quedan guardados.</translation>
    </message>
    <message>
      <source>LIVE: {title}</source>
      <translation>EN VIVO: {title}</translation>
    </message>
    <message>
      <source>Analyse</source>
      <translation>Analizar</translation>
    </message>
    <message>
      <source>Resume the run</source>
      <translation>Reanudar el ensayo</translation>
    </message>
    <message>
      <source>Signals</source>
      <translation>Señales</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Log</source>
      <translation>Registro</translation>
    </message>
    <message>
      <source>Traffic</source>
      <translation>Tráfico</translation>
    </message>
    <message>
      <source>Alarms</source>
      <translation>Alarmas</translation>
    </message>
    <message>
      <source>It does not let the pressure down: the rig stays at {p:.3g} MPa.</source>
      <translation>No baja la presión: el equipo se queda a {p:.3g} MPa.</translation>
    </message>
    <message>
      <source>Stop the run</source>
      <translation>Detener el ensayo</translation>
    </message>
    <message>
      <source>Leave anyway</source>
      <translation>Salir igualmente</translation>
    </message>
    <message>
      <source>Results ({count})</source>
      <translation>Resultados ({count})</translation>
    </message>
    <message>
      <source>Alarms ({count})</source>
      <translation>Alarmas ({count})</translation>
    </message>
    <message>
      <source>Do it anyway</source>
      <translation>Hacerlo igualmente</translation>
    </message>
    <message>
      <source>Connecting</source>
      <translation>Conectando</translation>
    </message>
    <message>
      <source>Manual operation</source>
      <translation>Operación manual</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>En curso</translation>
    </message>
    <message>
      <source>Making the rig safe</source>
      <translation>Asegurando el equipo</translation>
    </message>
    <message>
      <source>Failed; still logging</source>
      <translation>Fallida; sigue registrando</translation>
    </message>
    <message>
      <source>Completed</source>
      <translation>Completado</translation>
    </message>
    <message>
      <source>Stopped</source>
      <translation>Detenido</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Fallido</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Velocidad</translation>
    </message>
    <message>
      <source>Lab time {time}</source>
      <translation>Tiempo de lab. {time}</translation>
    </message>
    <message>
      <source>Pause</source>
      <translation>Pausar</translation>
    </message>
    <message>
      <source>■ Stop</source>
      <translation>■ Detener</translation>
    </message>
    <message>
      <source>Paused</source>
      <translation>En pausa</translation>
    </message>
    <message>
      <source>Resume</source>
      <translation>Reanudar</translation>
    </message>
    <message>
      <source>Full speed</source>
      <translation>Velocidad máxima</translation>
    </message>
    <message>
      <source>{time}, just before: {action}</source>
      <translation>{time}, justo antes de: {action}</translation>
    </message>
    <message>
      <source>Debrief: {title}</source>
      <translation>Evaluación: {title}</translation>
    </message>
    <message>
      <source>The moment to go back to</source>
      <translation>El momento al que volver</translation>
    </message>
    <message>
      <source>Go back, and try from there</source>
      <translation>Volver y probar desde ahí</translation>
    </message>
    <message>
      <source>{score:.0f} of 100</source>
      <translation>{score:.0f} de 100</translation>
    </message>
    <message>
      <source>Open the run</source>
      <translation>Abrir el ensayo</translation>
    </message>
    <message>
      <source>What next?</source>
      <translation>¿Y ahora?</translation>
    </message>
    <message>
      <source>✓ Passed</source>
      <translation>✓ Aprobado</translation>
    </message>
    <message>
      <source>✗ Not passed</source>
      <translation>✗ No aprobado</translation>
    </message>
    <message>
      <source>Earned</source>
      <translation>Obtenido</translation>
    </message>
    <message>
      <source>Possible</source>
      <translation>Posible</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>Intentar de nuevo</translation>
    </message>
    <message>
      <source>Skills are those of the last unaided attempt at each exercise. Double-click an attempt for its debrief.</source>
      <translation>Las destrezas son las del último intento sin ayuda de cada ejercicio. Doble clic en un intento abre su evaluación.</translation>
    </message>
    <message>
      <source>Gradebook</source>
      <translation>Calificaciones</translation>
    </message>
    <message>
      <source>(no name)</source>
      <translation>(sin nombre)</translation>
    </message>
    <message>
      <source>{folder} holds no attempt at an exercise.</source>
      <translation>{folder} no contiene ningún intento de un ejercicio.</translation>
    </message>
    <message>
      <source>Every attempt as CSV…</source>
      <translation>Todos los intentos en CSV…</translation>
    </message>
    <message>
      <source>CSV for Moodle…</source>
      <translation>CSV para Moodle…</translation>
    </message>
    <message>
      <source>Printable record…</source>
      <translation>Expediente imprimible…</translation>
    </message>
    <message>
      <source>Trainee</source>
      <translation>Estudiante</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <source>Topics</source>
      <translation>Temas</translation>
    </message>
    <message>
      <source>The control room</source>
      <translation>La sala de control</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>Cronograma</translation>
    </message>
    <message>
      <source>Stages</source>
      <translation>Etapas</translation>
    </message>
    <message>
      <source>You are needed</source>
      <translation>Debe estar presente</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>When a point is steady</source>
      <translation>Cuándo es estable un punto</translation>
    </message>
    <message>
      <source>Filling</source>
      <translation>Llenando</translation>
    </message>
    <message>
      <source>Weighing a mixture</source>
      <translation>Pesada de una mezcla</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <source>As written</source>
      <translation>Como están escritas</translation>
    </message>
    <message>
      <source>Rising</source>
      <translation>Subiendo</translation>
    </message>
    <message>
      <source>Falling</source>
      <translation>Bajando</translation>
    </message>
    <message>
      <source>Serpentine</source>
      <translation>En serpentina</translation>
    </message>
    <message>
      <source>Thermometer</source>
      <translation>Termómetro</translation>
    </message>
    <message>
      <source>Gauge</source>
      <translation>Manómetro</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>Shown in lists.</source>
      <translation>Se muestra en las listas.</translation>
    </message>
    <message>
      <source>A shipped sample, or the name of your own.</source>
      <translation>Una muestra incluida, o el nombre de una propia.</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <source>How much sample there is. The check warns if more is needed.</source>
      <translation>Cuánta muestra hay. La comprobación avisa si hace falta más.</translation>
    </message>
    <message>
      <source>Your measurements of this sample, for the simulation and the checks.</source>
      <translation>Medidas propias de esta muestra, para la simulación y las comprobaciones.</translation>
    </message>
    <message>
      <source>An earlier run whose calibration to reuse.</source>
      <translation>Un ensayo anterior cuya calibración se reutiliza.</translation>
    </message>
    <message>
      <source>Temperatures</source>
      <translation>Temperaturas</translation>
    </message>
    <message>
      <source>293.15..353.15/20 goes from 293.15 to 353.15 in steps of 20.</source>
      <translation>293.15..353.15/20 va de 293.15 a 353.15 en pasos de 20.</translation>
    </message>
    <message>
      <source>Pressures</source>
      <translation>Presiones</translation>
    </message>
    <message>
      <source>Absolute. They are visited on every isotherm.</source>
      <translation>Absolutas. Se recorren en cada isoterma.</translation>
    </message>
    <message>
      <source>Own isotherms</source>
      <translation>Isotermas propias</translation>
    </message>
    <message>
      <source>A line for each temperature that has pressures of its own.</source>
      <translation>Una línea por cada temperatura con presiones propias.</translation>
    </message>
    <message>
      <source>Temperature order</source>
      <translation>Orden de temperaturas</translation>
    </message>
    <message>
      <source>As written, rising or falling.</source>
      <translation>Como están escritas, subiendo o bajando.</translation>
    </message>
    <message>
      <source>Pressure order</source>
      <translation>Orden de presiones</translation>
    </message>
    <message>
      <source>Serpentine turns round on each isotherm, which saves time.</source>
      <translation>En serpentina se invierte en cada isoterma, lo que ahorra tiempo.</translation>
    </message>
    <message>
      <source>Repeats</source>
      <translation>Repeticiones</translation>
    </message>
    <message>
      <source>How often each state is measured.</source>
      <translation>Cuántas veces se mide cada estado.</translation>
    </message>
    <message>
      <source>Closing check</source>
      <translation>Comprobación final</translation>
    </message>
    <message>
      <source>End by measuring a known fluid. Its deviation goes into the uncertainty budget.</source>
      <translation>Termina midiendo un fluido conocido. Su desviación entra en el balance de incertidumbre.</translation>
    </message>
    <message>
      <source>Fluid for that check</source>
      <translation>Fluido de esa comprobación</translation>
    </message>
    <message>
      <source>Left empty, the first reference.</source>
      <translation>Si se deja vacío, la primera referencia.</translation>
    </message>
    <message>
      <source>Batch</source>
      <translation>Lote</translation>
    </message>
    <message>
      <source>How much mixture to weigh out. Left empty, what the rig needs.</source>
      <translation>Cuánta mezcla pesar. Si se deja vacío, la que necesita el equipo.</translation>
    </message>
    <message>
      <source>Readings of the balance</source>
      <translation>Lecturas de la balanza</translation>
    </message>
    <message>
      <source>For each mass.</source>
      <translation>Para cada masa.</translation>
    </message>
    <message>
      <source>Weigh a standard mass ten times first.</source>
      <translation>Pesar antes diez veces una masa patrón.</translation>
    </message>
    <message>
      <source>As on its certificate.</source>
      <translation>Según su certificado.</translation>
    </message>
    <message>
      <source>Its uncertainty</source>
      <translation>Su incertidumbre</translation>
    </message>
    <message>
      <source>The standard uncertainty of that mass.</source>
      <translation>La incertidumbre típica de esa masa.</translation>
    </message>
    <message>
      <source>Density of the air</source>
      <translation>Densidad del aire</translation>
    </message>
    <message>
      <source>For the buoyancy correction.</source>
      <translation>Para la corrección por empuje.</translation>
    </message>
    <message>
      <source>The standard uncertainty of that density.</source>
      <translation>La incertidumbre típica de esa densidad.</translation>
    </message>
    <message>
      <source>Flask</source>
      <translation>Matraz</translation>
    </message>
    <message>
      <source>It is weighed full when the sample's density is unknown.</source>
      <translation>Se pesa lleno cuando no se conoce la densidad de la muestra.</translation>
    </message>
    <message>
      <source>The standard uncertainty of that volume.</source>
      <translation>La incertidumbre típica de ese volumen.</translation>
    </message>
    <message>
      <source>Largest expansivity</source>
      <translation>Dilatación máxima</translation>
    </message>
    <message>
      <source>For the budget, where it exceeds the slope that is found.</source>
      <translation>Para el balance, si supera la pendiente hallada.</translation>
    </message>
    <message>
      <source>Largest compressibility</source>
      <translation>Compresibilidad máxima</translation>
    </message>
    <message>
      <source>Distance from the setpoint</source>
      <translation>Distancia a la consigna</translation>
    </message>
    <message>
      <source>How far from its setpoint the temperature may settle.</source>
      <translation>A cuánto de su consigna puede estabilizarse la temperatura.</translation>
    </message>
    <message>
      <source>Temperature band</source>
      <translation>Banda de temperatura</translation>
    </message>
    <message>
      <source>The temperature must stay within this.</source>
      <translation>La temperatura debe mantenerse dentro de ella.</translation>
    </message>
    <message>
      <source>Steady temperature for</source>
      <translation>Temperatura estable durante</translation>
    </message>
    <message>
      <source>Before an isotherm begins.</source>
      <translation>Antes de empezar una isoterma.</translation>
    </message>
    <message>
      <source>Readings in a point</source>
      <translation>Lecturas por punto</translation>
    </message>
    <message>
      <source>The result is their mean.</source>
      <translation>El resultado es su media.</translation>
    </message>
    <message>
      <source>Scatter of the pressure</source>
      <translation>Dispersión de la presión</translation>
    </message>
    <message>
      <source>The largest standard deviation of a point's readings.</source>
      <translation>La mayor desviación típica de las lecturas de un punto.</translation>
    </message>
    <message>
      <source>Scatter of the period</source>
      <translation>Dispersión del periodo</translation>
    </message>
    <message>
      <source>Drift of the period</source>
      <translation>Deriva del periodo</translation>
    </message>
    <message>
      <source>The largest drift in a minute. Drift shows that heat of compression remains.</source>
      <translation>La mayor deriva en un minuto. La deriva indica que queda calor de compresión.</translation>
    </message>
    <message>
      <source>Wait at a new pressure</source>
      <translation>Espera en cada presión</translation>
    </message>
    <message>
      <source>The least time for the heat of compression to die away.</source>
      <translation>El tiempo mínimo para que se disipe el calor de compresión.</translation>
    </message>
    <message>
      <source>Samples in a mean</source>
      <translation>Muestras por media</translation>
    </message>
    <message>
      <source>Power readings in the calorimeter; injections that must agree in the solubility cell.</source>
      <translation>Lecturas de potencia en el calorímetro; inyecciones que deben concordar en la celda de solubilidad.</translation>
    </message>
    <message>
      <source>With solvent, before each filling.</source>
      <translation>Con disolvente, antes de cada llenado.</translation>
    </message>
    <message>
      <source>Allow recharging</source>
      <translation>Permitir recargas</translation>
    </message>
    <message>
      <source>Recharging the piston needs a person. Without, such a plan is refused.</source>
      <translation>Recargar el pistón requiere a una persona. Si no se permite, ese plan se rechaza.</translation>
    </message>
    <message>
      <source>Degas the sample</source>
      <translation>Desgasificar la muestra</translation>
    </message>
    <message>
      <source>Reference liquids always are.</source>
      <translation>Los líquidos de referencia se desgasifican siempre.</translation>
    </message>
    <message>
      <source>Vacuum to reach</source>
      <translation>Vacío que alcanzar</translation>
    </message>
    <message>
      <source>Before each filling.</source>
      <translation>Antes de cada llenado.</translation>
    </message>
    <message>
      <source>Piston while filling</source>
      <translation>Pistón durante el llenado</translation>
    </message>
    <message>
      <source>How far the piston is advanced, as a share of its stroke. That leaves room for the liquid to expand.</source>
      <translation>Cuánto se adelanta el pistón, como fracción de su carrera. Así queda espacio para que el líquido se dilate.</translation>
    </message>
    <message>
      <source>Density from a run</source>
      <translation>Densidad de un ensayo</translation>
    </message>
    <message>
      <source>A densimeter run of this sample. Give one source of density at most.</source>
      <translation>Un ensayo de densímetro de esta muestra. Indicar como mucho una fuente de densidad.</translation>
    </message>
    <message>
      <source>Density from a table</source>
      <translation>Densidad de una tabla</translation>
    </message>
    <message>
      <source>Your own table of densities against T and p.</source>
      <translation>Una tabla propia de densidades frente a T y p.</translation>
    </message>
    <message>
      <source>Density from an equation</source>
      <translation>Densidad de una ecuación</translation>
    </message>
    <message>
      <source>The name of a pure fluid.</source>
      <translation>El nombre de un fluido puro.</translation>
    </message>
    <message>
      <source>Uncertainty of the density</source>
      <translation>Incertidumbre de la densidad</translation>
    </message>
    <message>
      <source>Its standard uncertainty. Left empty, the source's own.</source>
      <translation>Su incertidumbre típica. Si se deja vacío, la de la fuente.</translation>
    </message>
    <message>
      <source>Calibrate a sensor instead</source>
      <translation>Calibrar un sensor en su lugar</translation>
    </message>
    <message>
      <source>The run then ends in a certificate, and measures no sample.</source>
      <translation>El ensayo termina entonces en un certificado y no mide ninguna muestra.</translation>
    </message>
    <message>
      <source>Show the settings that are seldom changed</source>
      <translation>Mostrar los ajustes que rara vez se cambian</translation>
    </message>
    <message>
      <source>States</source>
      <translation>Estados</translation>
    </message>
    <message>
      <source>None: calibrate first</source>
      <translation>Ninguna: calibrar antes</translation>
    </message>
    <message>
      <source>Tries every single fault on the twin of the bench. That takes a few minutes.</source>
      <translation>Prueba cada fallo, de uno en uno, en el gemelo del banco. Tarda unos minutos.</translation>
    </message>
    <message>
      <source>Show the safe trials too</source>
      <translation>Mostrar también los ensayos seguros</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Veredicto</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Elemento</translation>
    </message>
    <message>
      <source>Moment</source>
      <translation>Momento</translation>
    </message>
    <message>
      <source>Highest p / MPa</source>
      <translation>p máxima / MPa</translation>
    </message>
    <message>
      <source>Trying faults…</source>
      <translation>Probando fallos…</translation>
    </message>
    <message>
      <source>Try the faults</source>
      <translation>Probar los fallos</translation>
    </message>
    <message>
      <source>The run said: {alarm}</source>
      <translation>La medida avisó: {alarm}</translation>
    </message>
    <message>
      <source>Remedy: {remedy}</source>
      <translation>Remedio: {remedy}</translation>
    </message>
    <message>
      <source>Plan: {rig}</source>
      <translation>Plan: {rig}</translation>
    </message>
    <message>
      <source>The changes to this plan have not been saved.</source>
      <translation>Los cambios de este plan no se han guardado.</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>Formulario</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Rehearse</source>
      <translation>Simular</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Suggest</source>
      <translation>Sugerir</translation>
    </message>
    <message>
      <source>Hazards</source>
      <translation>Riesgos</translation>
    </message>
    <message>
      <source>Tune from a run…</source>
      <translation>Ajustar con un ensayo…</translation>
    </message>
    <message>
      <source>Protocol sheet…</source>
      <translation>Hoja de protocolo…</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Ejecutar</translation>
    </message>
    <message>
      <source>Run without saving</source>
      <translation>Ejecutar sin guardar</translation>
    </message>
    <message>
      <source>New plan</source>
      <translation>Plan nuevo</translation>
    </message>
    <message>
      <source>Use the simulated rig</source>
      <translation>Usar el equipo simulado</translation>
    </message>
    <message>
      <source>Bench…</source>
      <translation>Banco…</translation>
    </message>
    <message>
      <source>Open a plan</source>
      <translation>Abrir un plan</translation>
    </message>
    <message>
      <source>Open a run</source>
      <translation>Abrir un ensayo</translation>
    </message>
    <message>
      <source>Tuning…</source>
      <translation>Ajustando…</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <source>The simulated rig</source>
      <translation>El equipo simulado</translation>
    </message>
    <message>
      <source>✓ No problems were found in this plan.</source>
      <translation>✓ No se encontró ningún problema en este plan.</translation>
    </message>
    <message>
      <source>Save the protocol sheet</source>
      <translation>Guardar la hoja de protocolo</translation>
    </message>
    <message>
      <source>Rehearsing…</source>
      <translation>Simulando…</translation>
    </message>
    <message>
      <source>{name} is a run of another rig.</source>
      <translation>{name} es un ensayo de otro equipo.</translation>
    </message>
    <message>
      <source>The run gives these parameters:
{values}</source>
      <translation>El ensayo da estos parámetros:
{values}</translation>
    </message>
    <message>
      <source>Save the plan</source>
      <translation>Guardar el plan</translation>
    </message>
    <message>
      <source>Saved {name}.</source>
      <translation>Se ha guardado {name}.</translation>
    </message>
    <message>
      <source>Seeds</source>
      <translation>Semillas</translation>
    </message>
    <message>
      <source>Runs the plan on the simulated twin of the bench.</source>
      <translation>Ejecuta el plan en el gemelo simulado del banco.</translation>
    </message>
    <message>
      <source>Rehearses each variant, and plots time against error.</source>
      <translation>Simula cada variante y representa el tiempo frente al error.</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Valores</translation>
    </message>
    <message>
      <source>Values, such as 1, 2, 3</source>
      <translation>Valores, como 1, 2, 3</translation>
    </message>
    <message>
      <source>Compare with a plan file…</source>
      <translation>Comparar con otro plan…</translation>
    </message>
    <message>
      <source>Sweep</source>
      <translation>Barrer</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>Comparando…</translation>
    </message>
    <message>
      <source>Looks for the quickest plan that meets your target.</source>
      <translation>Busca el plan más rápido que cumpla su objetivo.</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>Previsión</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>New value</source>
      <translation>Valor nuevo</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>⚠ The plan or the bench has changed since this result.</source>
      <translation>⚠ El plan o el banco ha cambiado desde este resultado.</translation>
    </message>
    <message>
      <source>Largest terms</source>
      <translation>Términos mayores</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>Este plan</translation>
    </message>
    <message>
      <source>Target uncertainty, in the result's unit</source>
      <translation>Incertidumbre objetivo, en la unidad del resultado</translation>
    </message>
    <message>
      <source>Give a target above zero.</source>
      <translation>Indique un objetivo mayor que cero.</translation>
    </message>
    <message>
      <source>✓ Confirmed on fresh seeds.</source>
      <translation>✓ Confirmado con semillas nuevas.</translation>
    </message>
    <message>
      <source>⚠ Not confirmed on fresh seeds.</source>
      <translation>⚠ Sin confirmar con semillas nuevas.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <source>Reduce raw readings</source>
      <translation>Procesar lecturas en bruto</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>Lecturas</translation>
    </message>
    <message>
      <source>A spreadsheet or a text table</source>
      <translation>Una hoja de cálculo o una tabla de texto</translation>
    </message>
    <message>
      <source>Your certificates and constants; else the shipped ones are assumed</source>
      <translation>Sus certificados y constantes; si no, se suponen los incluidos</translation>
    </message>
    <message>
      <source>Optional: says more of the sample</source>
      <translation>Opcional: dice más de la muestra</translation>
    </message>
    <message>
      <source>Optional: which fluid is the sample</source>
      <translation>Opcional: qué fluido es la muestra</translation>
    </message>
    <message>
      <source>Rig</source>
      <translation>Equipo</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Columnas</translation>
    </message>
    <message>
      <source>Reduce</source>
      <translation>Procesar</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Respuesta</translation>
    </message>
    <message>
      <source>Choose the table of readings.</source>
      <translation>Elegir la tabla de lecturas.</translation>
    </message>
    <message>
      <source>Replay of {name}</source>
      <translation>Reproducción de {name}</translation>
    </message>
    <message>
      <source>REPLAY</source>
      <translation>REPRODUCCIÓN</translation>
    </message>
    <message>
      <source>Play</source>
      <translation>Reproducir</translation>
    </message>
    <message>
      <source>‹ Results</source>
      <translation>‹ Resultados</translation>
    </message>
    <message>
      <source>of a simulated run</source>
      <translation>de un ensayo simulado</translation>
    </message>
    <message>
      <source>of a run on real instruments</source>
      <translation>de un ensayo con instrumentos reales</translation>
    </message>
    <message>
      <source>Calibrate, with the button above.</source>
      <translation>Calibrar, con el botón de arriba.</translation>
    </message>
    <message>
      <source>Bleed, drain, then rinse.</source>
      <translation>Purgar, vaciar y después enjuagar.</translation>
    </message>
    <message>
      <source>Click the pump on, open the vacuum valve, and wait for a few Pa.</source>
      <translation>Encender la bomba, abrir la válvula de vacío y esperar a unos pocos Pa.</translation>
    </message>
    <message>
      <source>Close the vacuum valve.</source>
      <translation>Cerrar la válvula de vacío.</translation>
    </message>
    <message>
      <source>Pour the sample and degas it.</source>
      <translation>Verter la muestra y desgasificarla.</translation>
    </message>
    <message>
      <source>Open the fill valve; close it once the tube is full.</source>
      <translation>Abrir la válvula de llenado; cerrarla cuando el tubo esté lleno.</translation>
    </message>
    <message>
      <source>{fluid}, boiling</source>
      <translation>{fluid}, hirviendo</translation>
    </message>
    <message>
      <source>Outlet</source>
      <translation>Desagüe</translation>
    </message>
    <message>
      <source>Pump</source>
      <translation>Bomba</translation>
    </message>
    <message>
      <source>Funnel</source>
      <translation>Embudo</translation>
    </message>
    <message>
      <source>Cold trap</source>
      <translation>Trampa fría</translation>
    </message>
    <message>
      <source>FLOODED</source>
      <translation>INUNDADA</translation>
    </message>
    <message>
      <source>air</source>
      <translation>aire</translation>
    </message>
    <message>
      <source>vacuum</source>
      <translation>vacío</translation>
    </message>
    <message>
      <source>liquid</source>
      <translation>líquido</translation>
    </message>
    <message>
      <source>boiling</source>
      <translation>hirviendo</translation>
    </message>
    <message>
      <source>gas</source>
      <translation>gas</translation>
    </message>
    <message>
      <source>on</source>
      <translation>en marcha</translation>
    </message>
    <message>
      <source>off</source>
      <translation>en reposo</translation>
    </message>
    <message>
      <source>{age} old</source>
      <translation>hace {age}</translation>
    </message>
    <message>
      <source>Disc
BURST</source>
      <translation>Disco
ROTO</translation>
    </message>
    <message>
      <source>Rupture
disc</source>
      <translation>Disco de
ruptura</translation>
    </message>
    <message>
      <source>open</source>
      <translation>abierta</translation>
    </message>
    <message>
      <source>closed</source>
      <translation>cerrada</translation>
    </message>
    <message>
      <source>Learn</source>
      <translation>Aprender</translation>
    </message>
    <message>
      <source>On a simulated rig</source>
      <translation>En un equipo simulado</translation>
    </message>
    <message>
      <source>Rehearse a campaign</source>
      <translation>Simular una campaña</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Medir</translation>
    </message>
    <message>
      <source>Simulated or live</source>
      <translation>Simulado o real</translation>
    </message>
    <message>
      <source>Runs and other people's files</source>
      <translation>Ensayos y archivos ajenos</translation>
    </message>
    <message>
      <source>Watch a measurement</source>
      <translation>Ver una medición</translation>
    </message>
    <message>
      <source>A whole run, in seconds</source>
      <translation>Un ensayo entero, en segundos</translation>
    </message>
    <message>
      <source>Train</source>
      <translation>Practicar</translation>
    </message>
    <message>
      <source>Exercises and exams, with marks</source>
      <translation>Ejercicios y exámenes, con nota</translation>
    </message>
    <message>
      <source>Operate by hand</source>
      <translation>Operar a mano</translation>
    </message>
    <message>
      <source>Every valve and control, with no marks</source>
      <translation>Todas las válvulas y controles, sin nota</translation>
    </message>
    <message>
      <source>Read how it works</source>
      <translation>Leer cómo funciona</translation>
    </message>
    <message>
      <source>Principle, parts and hazards; F1 anywhere</source>
      <translation>Principio, partes y peligros; F1 en cualquier lugar</translation>
    </message>
    <message>
      <source>For the instructor: a folder of attempts</source>
      <translation>Para el instructor: una carpeta de intentos</translation>
    </message>
    <message>
      <source>Design a campaign</source>
      <translation>Diseñar campaña</translation>
    </message>
    <message>
      <source>Check it, rehearse it and make it shorter</source>
      <translation>Comprobarla, simularla y acortarla</translation>
    </message>
    <message>
      <source>Measure…</source>
      <translation>Medir…</translation>
    </message>
    <message>
      <source>Choose a sample and its states</source>
      <translation>Elegir una muestra y sus estados</translation>
    </message>
    <message>
      <source>Describe and test your own instruments</source>
      <translation>Describir y probar los instrumentos propios</translation>
    </message>
    <message>
      <source>Analyse runs and tables</source>
      <translation>Analizar ensayos y tablas</translation>
    </message>
    <message>
      <source>Fit, compare and export</source>
      <translation>Ajustar, comparar y exportar</translation>
    </message>
    <message>
      <source>From a spreadsheet to results with a budget</source>
      <translation>De una hoja de cálculo a resultados con su balance</translation>
    </message>
    <message>
      <source>Open a chromatogram</source>
      <translation>Abrir un cromatograma</translation>
    </message>
    <message>
      <source>Integrate its peaks</source>
      <translation>Integrar sus picos</translation>
    </message>
    <message>
      <source>Checks and calibrations over a folder of runs</source>
      <translation>Comprobaciones y calibraciones de una carpeta de ensayos</translation>
    </message>
    <message>
      <source>High-pressure thermophysical rigs, simulated or live, behind one window.</source>
      <translation>Equipos termofísicos de alta presión, simulados o reales, en una sola ventana.</translation>
    </message>
    <message>
      <source>⚠ Interrupted run</source>
      <translation>⚠ Ensayo interrumpido</translation>
    </message>
    <message>
      <source>Recent runs</source>
      <translation>Ensayos recientes</translation>
    </message>
    <message>
      <source>Double-click a run to see its results.</source>
      <translation>Doble clic en un ensayo para ver sus resultados.</translation>
    </message>
    <message>
      <source>None yet. Every run is saved as it goes, and appears here.</source>
      <translation>Aún no hay. Cada ensayo se guarda sobre la marcha y aparece aquí.</translation>
    </message>
    <message>
      <source>{name} did not finish. Its points are saved, and it can go on.</source>
      <translation>{name} no terminó. Sus puntos están guardados y puede continuar.</translation>
    </message>
    <message>
      <source>Open a run…</source>
      <translation>Abrir un ensayo…</translation>
    </message>
    <message>
      <source>Unfinished</source>
      <translation>Sin terminar</translation>
    </message>
    <message>
      <source>{outcome} · {time} of lab time · started {started}</source>
      <translation>{outcome} · {time} de laboratorio · inicio: {started}</translation>
    </message>
    <message>
      <source>Replay</source>
      <translation>Reproducir</translation>
    </message>
    <message>
      <source>Debrief</source>
      <translation>Evaluación</translation>
    </message>
    <message>
      <source>Reduced from {name:.50}</source>
      <translation>Procesado a partir de {name:.50}</translation>
    </message>
    <message>
      <source>Hint</source>
      <translation>Pista</translation>
    </message>
    <message>
      <source>Finish</source>
      <translation>Terminar</translation>
    </message>
    <message>
      <source>In an exam the fault may be any, or none. You diagnose once, and are told at the end.</source>
      <translation>En un examen la avería puede ser cualquiera, o ninguna. Se diagnostica una vez, y el resultado se da al final.</translation>
    </message>
    <message>
      <source>Preparing the rig…</source>
      <translation>Preparando el equipo…</translation>
    </message>
    <message>
      <source>A task is under way</source>
      <translation>Hay una tarea en curso</translation>
    </message>
    <message>
      <source>Read the alarm, and acknowledge it</source>
      <translation>Leer la alarma y reconocerla</translation>
    </message>
    <message>
      <source>Fast-forward</source>
      <translation>Avance rápido</translation>
    </message>
    <message>
      <source>Read the debrief</source>
      <translation>Leer la evaluación</translation>
    </message>
    <message>
      <source>An exam takes one diagnosis. Is this yours?</source>
      <translation>Un examen admite un solo diagnóstico. ¿Es este?</translation>
    </message>
    <message>
      <source>Diagnose</source>
      <translation>Diagnosticar</translation>
    </message>
    <message>
      <source>Hint: {hint}</source>
      <translation>Pista: {hint}</translation>
    </message>
    <message>
      <source>Leave the rig safe</source>
      <translation>Dejar el equipo seguro</translation>
    </message>
    <message>
      <source>Go through the questions again</source>
      <translation>Repasar las preguntas</translation>
    </message>
    <message>
      <source>No symptom shows, so the rig seems sound.</source>
      <translation>No aparece ningún síntoma: el equipo parece estar bien.</translation>
    </message>
    <message>
      <source>Evidence</source>
      <translation>Prueba</translation>
    </message>
    <message>
      <source>What is wrong?</source>
      <translation>¿Qué falla?</translation>
    </message>
    <message>
      <source>What shows it?</source>
      <translation>¿Qué lo muestra?</translation>
    </message>
    <message>
      <source>Each action is pointed out, with its reason.</source>
      <translation>Se señala cada acción, con su motivo.</translation>
    </message>
    <message>
      <source>You lead, and may ask for hints.</source>
      <translation>Usted decide, y puede pedir pistas.</translation>
    </message>
    <message>
      <source>No help. The marked steps are done by hand, and a diagnosis is given once.</source>
      <translation>Sin ayuda. Los pasos puntuados se hacen a mano, y el diagnóstico se da una sola vez.</translation>
    </message>
    <message>
      <source>{passed} of {count} passed.</source>
      <translation>{passed} de {count} aprobados.</translation>
    </message>
    <message>
      <source>Exercises and assignments (*.toml *.vlassign)</source>
      <translation>Ejercicios y tareas (*.toml *.vlassign)</translation>
    </message>
    <message>
      <source>Optional: the e-mail address or number by which your course knows you</source>
      <translation>Opcional: el correo o el número con que figura en su curso</translation>
    </message>
    <message>
      <source>Briefing</source>
      <translation>Enunciado</translation>
    </message>
    <message>
      <source>Trainee's name</source>
      <translation>Nombre del estudiante</translation>
    </message>
    <message>
      <source>Identity</source>
      <translation>Identificador</translation>
    </message>
    <message>
      <source>Next: {title}, {level}.</source>
      <translation>Siguiente: {title}, {level}.</translation>
    </message>
    <message>
      <source>Attempts made: {tried} of {count}.</source>
      <translation>Intentos hechos: {tried} de {count}.</translation>
    </message>
    <message>
      <source>With an instructor, in a window of their own</source>
      <translation>Con un instructor, en su propia ventana</translation>
    </message>
    <message>
      <source>Open a file…</source>
      <translation>Abrir un archivo…</translation>
    </message>
    <message>
      <source>An assignment needs your name.</source>
      <translation>Una tarea necesita su nombre.</translation>
    </message>
    <message>
      <source>Open an exercise</source>
      <translation>Abrir un ejercicio</translation>
    </message>
    <message>
      <source>Instructor</source>
      <translation>Instructor</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>Gravedad</translation>
    </message>
    <message>
      <source>Ramp</source>
      <translation>Rampa</translation>
    </message>
    <message>
      <source>Accidents and diagnoses appear here.</source>
      <translation>Aquí aparecen los accidentes y los diagnósticos.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Magnitud</translation>
    </message>
    <message>
      <source>Inject</source>
      <translation>Inyectar</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Retirar</translation>
    </message>
    <message>
      <source>This ends the attempt. The rig is marked as you leave it.</source>
      <translation>Esto termina el intento. El equipo se califica tal como quede.</translation>
    </message>
    <message>
      <source>Chromatograms (*.cdf *.CDF *.csv *.CSV *.txt *.TXT);;All files (*)</source>
      <translation>Cromatogramas (*.cdf *.CDF *.csv *.CSV *.txt *.TXT);;Todos los archivos (*)</translation>
    </message>
    <message>
      <source>&amp;Rigs and control room</source>
      <translation>&amp;Equipos y sala de control</translation>
    </message>
    <message>
      <source>&amp;Start page</source>
      <translation>Página de &amp;inicio</translation>
    </message>
    <message>
      <source>&amp;Open a run…</source>
      <translation>&amp;Abrir un ensayo…</translation>
    </message>
    <message>
      <source>Open a &amp;chromatogram…</source>
      <translation>Abrir un &amp;cromatograma…</translation>
    </message>
    <message>
      <source>&amp;Analyse</source>
      <translation>A&amp;nalizar</translation>
    </message>
    <message>
      <source>&amp;Reduce raw readings…</source>
      <translation>&amp;Procesar lecturas en bruto…</translation>
    </message>
    <message>
      <source>Control c&amp;hart…</source>
      <translation>&amp;Gráfico de control…</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>&amp;Exportar…</translation>
    </message>
    <message>
      <source>&amp;Gradebook…</source>
      <translation>Cali&amp;ficaciones…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Salir</translation>
    </message>
    <message>
      <source>&amp;Dark theme</source>
      <translation>Tema &amp;oscuro</translation>
    </message>
    <message>
      <source>A folder of attempts</source>
      <translation>Una carpeta de intentos</translation>
    </message>
    <message>
      <source>A folder of runs</source>
      <translation>Una carpeta de ensayos</translation>
    </message>
    <message>
      <source>The window met an internal error. {error}</source>
      <translation>La ventana tuvo un error interno. {error}</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Archivo</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Ver</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>A&amp;yuda</translation>
    </message>
  </context>
</TS>
