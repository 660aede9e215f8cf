## Надписи отчётов, общие для нескольких методик

heading-f = $f$
heading-g = $g$
heading-heat-use = $Q$, кВт
axis-relative-flow = Относительный расход $g$
group-orifice-mm = Отверстие диафрагмы, мм
heading-given = Условия
heading-height-origin = Как определена поправка
heading-pressure = Давление $p$, кгс/см²
heading-full-head = Полный напор $H$, м
heading-flow = Расход, м³/ч
heading-interval = Интервал осреднения
heading-loss = Потери напора Δ$H$, м
heading-end-head = Полный напор в конечном узле $H$, м
note-pump = \*\* С учётом напора насосной станции.
heading-length = Длина $L$, м
heading-bore = Внутренний диаметр $D$~в~, мм
heading-velocity = Скорость $w$, м/с
heading-total-loss = Общая потеря напора Δ$H$, м
heading-resistance = Гидравлическое сопротивление $S$, (м·ч²)/м⁶
group-branch-loss = Потери напора, м
heading-age = Срок службы, лет
heading-found-roughness = по испытаниям
figure-main-profile = Пьезометрический график магистрали { $span }
axis-level = Отметка и полный напор, м
key-ground = профиль трассы
table-preliminary = Результаты предварительного гидравлического расчёта
heading-expected-pressure = Ожидаемое давление, кгс/см²
heading-gauge-range = Предел измерения, кгс/см²
heading-band-share = Доля, %
heading-water = $t$, °C
heading-lambda = λ
heading-k-mm = $K$~э~, мм
heading-nominal = Условный диаметр, мм
heading-mu = μ
heading-specific-w = $q$, Вт/м
heading-mass-flow = $G$, т/ч
found-uncovered =
    { $count ->
        [0] испытаны все
       *[other] не испытано: { $count }
    }
heading-outer = Наружный диаметр $d$, мм
heading-beta = β
key-jumper = циркуляционная перемычка
heading-supply-short = под.
heading-return-short = обр.
group-water-temperature = Температура воды, °C
heading-line-flow = Расход воды, т/ч
heading-inlet = в начале
heading-outlet = в конце
heading-k = $K$
heading-hours = Время работы, ч
group-temperature = Температура, °C
heading-rank = №
heading-yearly-cost = Стоимость за год
table-regime = Режим испытаний
    .sheet = Режим
heading-stage = Этап
work-shut-off = Проверить плотность задвижек на ответвлениях, перемычках и вводах
heading-surroundings = среды
