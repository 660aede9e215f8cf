## Написи звітів, спільні для кількох методик

heading-f = $f$
heading-g = $g$
heading-heat-use = $Q$, кВт
axis-relative-flow = Відносна витрата $g$
group-orifice-mm = Отвір діафрагми, мм
heading-given = Умови
heading-height-origin = Як визначено поправку
heading-pressure = Тиск $p$, кгс/см²
heading-full-head = Повний напір $H$, м
heading-flow = Витрата, м³/год
heading-interval = Інтервал усереднення
heading-loss = Втрати напору Δ$H$, м
heading-end-head = Повний напір у кінцевому вузлі $H$, м
note-pump = \*\* З урахуванням напору насосної станції.
heading-length = Довжина $L$, м
heading-bore = Внутрішній діаметр $D$~вн~, мм
heading-velocity = Швидкість $w$, м/с
heading-total-loss = Загальні втрати напору Δ$H$, м
heading-resistance = Гідравлічний опір $S$, (м·год²)/м⁶
group-branch-loss = Втрати напору, м
heading-age = Строк служби, років
heading-found-roughness = за випробуванням
figure-main-profile = П’єзометричний графік магістралі { $span }
axis-level = Позначка та повний напір, м
key-ground = профіль траси
table-preliminary = Результати попереднього гідравлічного розрахунку
heading-expected-pressure = Очікуваний тиск, кгс/см²
heading-gauge-range = Межа вимірювання, кгс/см²
heading-band-share = Частка, %
heading-water = $t$, °C
heading-lambda = λ
heading-k-mm = $K$~е~, мм
heading-nominal = Умовний діаметр, мм
heading-mu = μ
heading-specific-w = $q$, Вт/м
heading-mass-flow = $G$, т/год
found-uncovered =
    { $count ->
        [0] випробувано всі
       *[other] не випробувано: { $count }
    }
heading-outer = Зовнішній діаметр $d$, мм
heading-beta = β
key-jumper = циркуляційна перемичка
heading-supply-short = под.
heading-return-short = звор.
group-water-temperature = Температура води, °C
heading-line-flow = Витрата води, т/год
heading-inlet = на початку
heading-outlet = у кінці
heading-k = $K$
heading-hours = Час роботи, год
group-temperature = Температура, °C
heading-rank = №
heading-yearly-cost = Вартість за рік
table-regime = Режим випробувань
    .sheet = Режим
heading-stage = Етап
work-shut-off = Перевірити щільність засувок на відгалуженнях, перемичках і вводах
heading-surroundings = середовища
