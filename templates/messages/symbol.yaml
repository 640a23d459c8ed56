# What a symbol of a formula stands for, by the kind of its value, where it is no fact or key itself.
A_area: {en: "area", es: "área"}
C_number: {en: "coefficient, of Hazen-Williams or of runoff", es: "coeficiente de Hazen-Williams o de escurrimiento"}
Co_money: {en: "other costs", es: "otros costos"}
D_length: {en: "bore", es: "diámetro interior"}
Eo_energy: {en: "other energy", es: "otra energía"}
F_number: {en: "factor", es: "factor"}
H_head: {en: "head", es: "carga"}
H_length: {en: "head", es: "carga"}
He_head: {en: "static head", es: "carga estática"}
H0_head: {en: "head at no flow", es: "carga a gasto cero"}
J_number: {en: "friction slope", es: "pendiente de fricción"}
K_number: {en: "sum of loss coefficients", es: "suma de coeficientes de pérdida"}
K_stress: {en: "bulk modulus of water", es: "módulo de elasticidad del agua"}
Kf_number: {en: "loss coefficient of friction", es: "coeficiente de pérdida por fricción"}
L_length: {en: "length", es: "longitud"}
N_number: {en: "motors that take turns", es: "motores que se alternan"}
N_rate: {en: "starts an hour", es: "arranques por hora"}
N_speed: {en: "speed", es: "velocidad de giro"}
P_power: {en: "power", es: "potencia"}
P_pressure: {en: "design pressure", es: "presión de diseño"}
Pt_power: {en: "power of all pumps", es: "potencia de todas las bombas"}
Q_flow: {en: "pumped flow", es: "gasto de bombeo"}
Qa_flow: {en: "measured flow", es: "gasto aforado"}
Qb_flow: {en: "flow of the pumps running", es: "gasto de las bombas en operación"}
Qc_flow: {en: "flow on the maker's curve", es: "gasto en la curva del fabricante"}
Qmax_flow: {en: "maximum inflow", es: "gasto máximo"}
Qn_flow: {en: "rated flow", es: "gasto nominal"}
S_apparent_power: {en: "apparent power", es: "potencia aparente"}
T_time: {en: "cycle", es: "ciclo"}
V_velocity: {en: "velocity between the bars", es: "velocidad entre las barras"}
V_volume: {en: "volume", es: "volumen"}
Vt_volume: {en: "tank volume", es: "volumen del tanque"}
Vu_volume: {en: "drawdown", es: "volumen útil"}
Ve_volume: {en: "extra storage", es: "almacenamiento adicional"}
a_number: {en: "allowance", es: "margen"}
a_velocity: {en: "wave speed", es: "celeridad"}
c_money: {en: "price", es: "precio"}
e_length: {en: "wall thickness", es: "espesor"}
e_percent: {en: "open share of the screen", es: "fracción libre de la reja"}
f_number: {en: "friction factor, or of echoes in a surge", es: "factor de fricción o, en el golpe de ariete, de reflexión"}
h_head: {en: "known loss", es: "pérdida conocida"}
h_length: {en: "change of level", es: "cambio de nivel"}
hb_head: {en: "loss in the pump's own piping", es: "pérdida en la fontanería de la bomba"}
hc_head: {en: "losses up to the high point", es: "pérdidas hasta el punto alto"}
hf_head: {en: "losses", es: "pérdidas"}
hs_head: {en: "suction losses", es: "pérdidas en la succión"}
hv_head: {en: "velocity head", es: "carga de velocidad"}
i_velocity: {en: "rainfall intensity", es: "intensidad de lluvia"}
m_percent: {en: "share for minor losses", es: "porcentaje de pérdidas menores"}
n_frequency: {en: "least frequency", es: "frecuencia mínima"}
n_speed: {en: "least speed", es: "velocidad mínima"}
n_number: {en: "Manning's n, or a count", es: "n de Manning, o cantidad"}
p_head: {en: "pressure", es: "presión"}
p_pressure: {en: "pressure", es: "presión"}
pa_pressure: {en: "air pressure", es: "presión atmosférica"}
pe_pressure: {en: "pressure by the study", es: "presión según el estudio"}
q_flow: {en: "inflow", es: "gasto de llegada"}
r_number: {en: "ratio", es: "proporción"}
r_percent: {en: "share of full speed", es: "fracción de la velocidad nominal"}
t_time: {en: "time", es: "tiempo"}
v_velocity: {en: "velocity", es: "velocidad"}
z_head: {en: "height", es: "altura"}
z_level: {en: "level", es: "cota"}
z1_level: {en: "lower level", es: "cota inferior"}
z2_level: {en: "upper level", es: "cota superior"}
zb_level: {en: "lowest level of the pipe", es: "cota más baja de la tubería"}
zc_level: {en: "level of the high point", es: "cota del punto alto"}
zp_level: {en: "level of the grade line", es: "cota piezométrica"}
zs_level: {en: "level of the delivery", es: "cota de entrega"}
ΔH_head: {en: "surge", es: "sobrepresión"}
η_number: {en: "pump efficiency", es: "eficiencia de la bomba"}
ηm_number: {en: "motor efficiency", es: "eficiencia del motor"}
ηm_percent: {en: "motor efficiency", es: "eficiencia del motor"}
ν_number: {en: "Poisson's ratio", es: "módulo de Poisson"}
W_force: {en: "weight of the structure", es: "peso de la estructura"}
Ws_force: {en: "weight of the soil", es: "peso del suelo"}
U_force: {en: "uplift", es: "subpresión"}
S_stress:
  en: design stress
  es: esfuerzo de diseño
