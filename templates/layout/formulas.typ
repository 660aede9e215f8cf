// The typeset formulas that the prose calls with `@formula`. Their subscripts are words, so they
// come from the label `formula-subscripts`.
#import "common.typ": data

#let s = data.symbols
// A decimal comma typed in maths would be spaced as punctuation.
#let n(number) = if data.language == "en" { number } else { number.replace(".", ",") }

#let formulas = (
  supply-share: $V_(#s.supply, i) = A_#s.supply dot V_i^#s.design, quad A_#s.supply = (V_#s.supply^#s.test - V_#s.supply^#s.metered) / (sum V_i^#s.design)$,
  return-share: $V_(#s.back, i) = A_#s.back dot V_(#s.supply, i), quad A_#s.back = (V_#s.back^#s.test - V_#s.back^#s.metered) / (V_#s.supply^#s.test - V_#s.supply^#s.metered)$,
  draw: $V_#s.hot^#s.test = (V_#s.supply^#s.test - V_#s.back^#s.test) - (V_#s.supply^#s.metered - V_#s.back^#s.metered)$,
  open-supply: $V_(#s.supply, i) = A dot V_(#s.heating, i)^#s.design + B dot V_(#s.hot, i)^#s.design dot (t_#s.hot - t_2) / (t_1 - t_2)$,
  open-return: $V_(#s.back, i) = A dot V_(#s.heating, i)^#s.design - B dot V_(#s.hot, i)^#s.design dot (t_1 - t_#s.hot) / (t_1 - t_2)$,
  open-factors: $B = V_#s.hot^#s.test / (sum V_(#s.hot, i)^#s.design), quad A = (V_#s.supply^#s.test - V_#s.supply^#s.metered - V_#s.hot^#s.test (t_#s.hot - t_2) slash (t_1 - t_2)) / (sum V_(#s.heating, i)^#s.design)$,
  shifrinson: $lambda = #n("0.11") dot (K_#s.equivalent / D_#s.inner)^#n("0.25")$,
  altshul: $lambda = #n("0.11") dot (K_#s.equivalent / D_#s.inner + 68 / "Re")^#n("0.25")$,
  loss: $Delta H_#s.section^#s.calculated = S dot V^2, quad S = C dot ((lambda dot L) / D_#s.inner^5 + (sum xi) / D_#s.inner^4)$,
  head: $H = (p dot 10^4) / rho + Delta H_#s.height$,
  static-correction: $Delta H_#s.height = ((p_0 - p_#s.rest) dot 10^4) / rho_#s.rest$,
  branch-loss: $Delta H^#s.test = H_#s.start^#s.test - H_#s.end^#s.test + Delta H_#s.pump$,
  ratio: $h = (Delta H^#s.test) / (Delta H^#s.calculated)$,
  section-loss: $Delta H_#s.section^#s.test = Delta H_#s.section^#s.calculated dot h, quad S = (Delta H_#s.section^#s.test) / V^2$,
  friction: $lambda = (S dot D_#s.inner^5 slash C - D_#s.inner dot sum xi) / L$,
  roughness: $K_#s.equivalent = D_#s.inner dot (lambda / #n("0.11"))^4$,
  slow-roughness: $K_#s.equivalent = D_#s.inner dot (lambda / #n("0.11"))^4 - #n("1.92") dot 10^5 dot nu dot D_#s.inner^2 / V$,
  capacity: $delta = (1 - 1 / sqrt(h)) dot 100 thin %$,
  energy: $E = (rho dot g dot T) / (#n("3.6") dot 10^6 dot eta) dot sum V dot (Delta H_#s.section^#s.test - Delta H_#s.section^#s.calculated)$,
  supply-heat-loss: $Q_#s.supply^#s.test = c dot (G_#s.network - G_#s.makeup / 4) dot (t_#s.supply^#s.start - t_#s.supply^#s.end) dot 10^3$,
  return-heat-loss: $Q_#s.back^#s.test = c dot (G_#s.network - (3 G_#s.makeup) / 4) dot (t_#s.back^#s.start - t_#s.back^#s.end) dot 10^3$,
  underground-annual: $Q^#s.annual = (Q_#s.supply^#s.test (t_#s.supply^#s.annual - t_#s.soil^#s.annual) + Q_#s.back^#s.test (t_#s.back^#s.annual - t_#s.soil^#s.annual)) / (t_#s.mean - t_#s.soil^#s.test)$,
  underground-norm: $q_#s.norm = q_#s.tabulated dot sqrt((t_#s.supply^#s.annual + t_#s.back^#s.annual - 2 t_#s.soil^#s.annual) / 130)$,
  overhead-annual: $Q^#s.annual = Q^#s.test dot (t^#s.annual - t_#s.air^#s.annual) / ((t^#s.start + t^#s.end) slash 2 - t_#s.air^#s.test)$,
  normative-heat-loss: $Q_#s.norm = sum beta dot q_#s.norm dot L, quad K = Q^#s.annual / Q_#s.norm$,
  orifice-flow: $G = A dot alpha dot d^2 dot sqrt(h / rho), quad m = (d / D)^2$,
  orifice-loss: $Delta h = (#n("12.6") dot h dot (1 - m)) / 1000$,
  gauge-height: $h_#s.height = ((p_0 - p_#s.rest) dot 10^4) / rho$,
  ring-loss: $H = (p dot 10^4) / rho + h_#s.height, quad Delta H = H_#s.start - H_#s.end$,
  local-loss: $Delta H_#s.local = C dot (sum xi dot G^2) / D_#s.inner^4, quad R = (Delta H - Delta H_#s.local) / L$,
  ring-friction: $lambda = (R dot D_#s.inner^5) / (C dot G^2)$,
  nikuradse: $lg r / K_#s.equivalent = #n("0.5") / sqrt(lambda) - #n("0.87")$,
  ring-beta: $beta = lambda / lambda_#s.design, quad G_#s.actual / G_#s.design = sqrt(S_#s.design / S_#s.actual)$,
  square-law: $(Delta H_1) / (Delta H_2) = G_1^2 / G_2^2$,
  pump-head: $H = ((p_2 - p_1) dot 10^4) / rho + Delta z + (w_2^2 - w_1^2) / (2 g), quad eta = (rho dot g dot G dot H) / (#n("3.6") dot 10^6 dot N)$,
  monthly-heat-loss: $Q^#s.monthly = Q^#s.annual dot (t_#s.supply^#s.monthly + t_#s.back^#s.monthly - 2 t_#s.ambient^#s.monthly) / (t_#s.supply^#s.annual + t_#s.back^#s.annual - 2 t_#s.ambient^#s.annual)$,
)
