## Отчёт об испытаниях с перемычкой

title-jumper = Технический отчёт
    .subtitle = об испытаниях водяной тепловой сети на гидравлические потери (метод циркуляционного кольца)
verdict-jumper-as-designed = Трение в испытанных трубах соответствует расчётному: β не больше 1,15.
verdict-jumper-above-design = Трение выше расчётного (β больше 1,15) на участках: { $stretches }.
verdict-jumper-blockage = Потери напора указывают на засор или неисправную арматуру на участках: { $stretches }.
verdict-jumper-inconclusive = Характеристики труб не установлены ни на одном участке.
verdict-jumper-within-error = Превышение расчётного трения не установлено: β больше 1,15 лишь в пределах погрешности на участках: { $stretches }.
verdict-jumper-usual-for-age = Для срока службы этих труб такое трение обычно.
verdict-jumper-unjudged = Вывод не относится к { $count } { $count ->
        [one] участку
        [few] участкам
       *[many] участкам
    } из { $all }, где характеристики не установлены.
verdict-jumper-worn = Напор ниже паспортного более чем на 5 % у { $count ->
        [1] насоса
       *[other] насосов
    } { $names }.
verdict-jumper-source-only = Испытано оборудование источника; трубопроводы сети не испытывались.
verdict-jumper-planned = Режим испытаний: расход { $flow } м³/ч при напоре { $head } м на коллекторах; перемычки в узлах: { $jumpers }.
in-form-of-appendix-11 = (на основе табл. { $number } приложения 11 к приказу № 511)

requirement-age-bands = Испытаны трубы каждой пятилетней группы с долей от 20 %
requirement-gauge-accuracy = Погрешность манометров не более { $limit } %
requirement-gauge-scale = Давление не выше 2/3 шкалы манометра
requirement-orifice-reading = Перепад по дифманометру от { $least } до { $most } мм
requirement-static-regimes = Статических режимов не менее { $limit }
requirement-static-step = Давления статических режимов различаются на { $least }…{ $most } кгс/см²
requirement-static-record = В каждом статическом режиме не менее { $count } отсчётов через 5 мин
requirement-least-pressure = Давление во всех точках не ниже 0,05 МПа
requirement-makeup-share = Подпитка не более { $limit } % расхода воды
requirement-specific-loss = Удельные потери напора на каждом участке не менее { $limit } мм/м
requirement-stretch-loss = Потери напора на каждом участке не менее { $limit } м
requirement-reduced-flow = Пониженный расход составляет { $least }…{ $most } % максимального
requirement-record = В каждом режиме с циркуляцией не менее { $count } отсчётов через 5 мин или { $logged } записей регистратора
requirement-square-law = Потери в двух режимах следуют квадратичной зависимости в пределах { $limit } %
requirement-pump-points = При росте и при снижении подачи насоса не менее чем по { $limit } отсчётов
requirement-equipment-points = Для каждого аппарата источника не менее { $limit } отсчётов
found-record = { $count } через { $step } мин
found-no-regime = режима нет
found-within-errors = отклонение не отличить от погрешности приборов
found-head-rises = при пониженном расходе напор по ходу воды не падает

## Кольцо и измерения

table-ring-pipes = Характеристика испытываемых трубопроводов
    .sheet = Трубопроводы
group-elevation = Отметка, м
heading-fittings = Местные сопротивления: ξ × число
heading-xi-sum = Σξ
table-age-bands = Трубопроводы сети по сроку службы
    .sheet = Срок службы
heading-all-pipes = Длина труб, м
heading-bore-by-length = Σ$D$~у~·$L$, м²
years-over = более { $first }
heading-tested-pipes = Длина в кольце, м
figure-route = Схема циркуляционного кольца { $span }
table-regimes = Режимы испытаний
    .sheet = Режимы
group-readings = Число отсчётов
heading-averaged = осреднено
heading-density = Плотность ρ, кг/м³
heading-ring-flow = Расход $G$, м³/ч
group-first-static = Первый статический режим
group-second-static = Второй статический режим
group-full = Максимальный расход
group-reduced = Пониженный расход
table-gauge-heights = Поправки на высоту установки манометров
    .sheet = Высоты манометров
heading-height = $h$~г~, м
heading-taken-height = Принято $h$~г~, м
table-ring-pressures = Осреднённые давления и полные напоры
    .sheet = Давления
heading-divisions = Отсчёт, дел.
table-ring-flows = Осреднённые расходы воды
    .sheet = Расходы
group-orifice = Диафрагма
heading-orifice-bore = Отверстие $d$, мм
heading-area-ratio = $m$
heading-alpha = α
heading-differential = $h$, мм
heading-orifice-loss = Потери в диафрагме Δ$h$, м

## Результаты

table-stretch-readings = Результаты измерений на участках при максимальном расходе
    .sheet = Измерения на участках
note-mixed-stretch = \* Трубы участка различаются диаметром, расходом или способом задания; диаметр и расход даны для ближайшей к источнику.
table-stretch-heads = Напоры и потери напора на участках
    .sheet = Напоры
group-start-head = Напор в начале, м
group-end-head = Напор в конце, м
heading-start-piezometric = $p$·10⁴/ρ
heading-start-height = $h$~г~
heading-start-head = $H$~н~
heading-end-piezometric = $p$·10⁴/ρ
heading-end-height = $h$~г~
heading-end-full-head = $H$~к~
table-stretch-friction = Потери на трение и коэффициенты трения
    .sheet = Трение
heading-whole = общие
heading-local = местные
heading-linear = линейные
heading-specific-loss = Удельные потери $R$, мм/м
group-friction = Коэффициент трения
heading-lambda-found = λ
heading-lambda-design = λ~р~
table-stretch-results = Гидравлические характеристики участков
    .sheet = Характеристики
heading-k-equivalent = $K$~э~
heading-capacity = $G$~ф~/$G$~р~
stretch-as-designed = соответствует расчётному
stretch-above-design = сопротивление повышено
stretch-blockage = признаки засора
stretch-inconclusive = не оценивается
stretch-within-error = превышение в пределах погрешности
stretch-usual-for-age = повышено, соответствует сроку службы
key-no-excess = превышение не установлено
jumper-doubt-within-errors = потери в пределах погрешности приборов
jumper-doubt-wide-interval = погрешность больше половины значения
jumper-doubt-square-law = нарушена квадратичная зависимость
jumper-doubt-makeup = подпитка больше 1 % расхода
jumper-doubt-low-pressure = давление ниже допустимого
jumper-doubt-small-differential = перепад на диафрагме меньше 50 мм
jumper-doubt-implausible = трение или скорость воды неправдоподобны
jumper-doubt-unverified = поверка прибора недействительна
jumper-doubt-suspect-gauge = вероятна ошибка манометра между смежными участками
jumper-doubt-static-heads = в статическом режиме напоры по манометрам не совпадают
jumper-doubt-blockage = есть признаки засора
jumper-doubt-suspect-meter = вероятна ошибка расходомера
jumper-doubt-few-points = меньше пяти отсчётов
note-no-roughness = Прочерк вместо $K$~э~: измеренному трению не отвечает никакая шероховатость от нуля до радиуса трубы.
table-stretch-intervals = Доверительные интервалы ($P$ = 0,95) для характеристик участков
    .sheet = Интервалы
table-square-law = Сопоставление потерь напора при максимальном и пониженном расходах
    .sheet = Два режима
heading-first-flow = макс.
heading-second-flow = пониж.
heading-first-loss = макс.
heading-second-loss = пониж.
heading-departure = Отклонение от квадратичной зависимости, %
table-jumpers = Циркуляционные перемычки при максимальном расходе
    .sheet = Перемычки
heading-valve-open = по расчёту, задвижка открыта
figure-ring-heads = График напоров в кольце { $span }
axis-head = Напор над нулевой точкой, м
key-line-loss = { $line }, потери { $loss } м
key-jumper-loss = потери в перемычке
key-orifice-loss = потери в диафрагме
figure-beta = Отношение фактического коэффициента трения к расчётному
axis-beta = β = λ/λ~р~
key-beta-limit = β не больше 1,15

## Источник

table-pump-runs = Результаты испытаний насосов
    .sheet = Насосы
heading-pump-head = Напор $H$, м
heading-pump-power = Мощность $N$, кВт
heading-pump-efficiency = КПД η, %
note-whole-unit = \* Для агрегата в целом, вместе с двигателем.
table-pump-comparison = Сопоставление характеристик насосов с паспортными
    .sheet = Насосы и паспорт
heading-nameplate = по паспорту
heading-tested = по испытаниям
figure-pump-curves = Характеристики насоса
key-fitted = характеристика по испытаниям
table-equipment-losses = Потери напора в оборудовании источника
    .sheet = Потери в источнике
table-equipment = Гидравлическое сопротивление оборудования источника и его доверительный интервал ($P$ = 0,95)
    .sheet = Оборудование
own-pipework = { $value }: трубопроводы без подогревателей
title-jumper-source = Технический отчёт
    .subtitle = об испытаниях оборудования источника тепла
source-tested = Испытания выполнены по разделу 5 нормативного документа ЦЕ-0002. Дата испытаний: { $test_date }
source-result-pumps = Характеристики насосов даны в таблице { REF("pump-runs") }.
source-result-equipment = Сопротивление оборудования дано в таблице { REF("equipment") }.
source-limit = Эти испытания не заменяют испытаний тепловой сети на гидравлические потери.
source-action-use = При разработке гидравлического режима использовать установленные характеристики оборудования.

## Программа испытаний

title-jumper-plan = Программа
    .subtitle = испытаний водяной тепловой сети на гидравлические потери (метод циркуляционного кольца)
fact-full-flow = Максимальный расход воды, м³/ч
fact-reduced-flow = Пониженный расход воды, м³/ч
fact-most-makeup = Наибольшая допустимая подпитка, м³/ч
fact-pump-head = Напор насосов при максимальном расходе, м
fact-needed-head = Требуемый напор на коллекторах, м
fact-spare-head = Избыток напора, гасимый задвижкой на источнике, м
fact-least-specific = Наименьшие удельные потери напора, мм/м
fact-least-loss = Наименьшие потери напора между соседними манометрами, м
table-planned-jumpers = Циркуляционные перемычки
heading-in-jumper = в открытой перемычке
heading-in-valve = гасятся задвижкой
table-planned-gauges = Манометры
heading-in-full = при максимальном расходе
heading-at-rest = во втором статическом режиме
table-planned-orifices = Измерительные диафрагмы
group-expected-differential = Перепад при расходе, мм
orifice-serves = существующая пригодна
orifice-unfit = существующая непригодна
orifice-new = изготовить новую
orifice-impossible = диафрагму не подобрать; нужен расходомер
figure-duty-point = Характеристики насосов и кольца
key-pump-curve = насосы
key-ring-curve = источник и кольцо
heading-gauge-reading = Манометр
heading-meter-reading = Дифманометр или расходомер
log-sheet-point = Место измерения ______________________ Единица ____________ Режим ______________________
work-ring-survey = Сверить на месте длины, диаметры и местные сопротивления участков
work-jumpers = Врезать перемычки с задвижками того же диаметра
work-tappings = Врезать и продуть штуцеры, установить поверенные манометры и термометры
work-orifices = Установить диафрагмы или расходомеры, а также расходомер подпитки
operation-vent = Заполнить кольцо и выпустить воздух в верхних точках
working-state-jumper = Сетевые насосы остановлены, давление поддерживают подпиточные насосы; ответвления и абоненты отключаются в порядке, указанном ниже.
working-rules-jumper = Показания всех приборов записываются одновременно: вручную через 5 мин в течение не менее 1 ч, регистратором – не менее 30 записей. Если подпитка превысила 1 % расхода или давление в какой-либо точке упало ниже 0,05 МПа, измерения прекращают до устранения причины и режим повторяют.
jumper-plan-preliminary = Предварительный расчёт (таблица { REF("preliminary") }) выполнен по формулам (9)–(13) ЦЕ-0002; в (13) логарифм берётся от отношения $r$/$K$~э~.
