## Отчёт о тепловых испытаниях

title-thermal = Технический отчёт
    .subtitle = об испытаниях водяной тепловой сети на тепловые потери

verdict-within-norm = Тепловые потери испытанных участков в пределах нормы: K не больше 1,1.
verdict-above-norm = Тепловые потери выше нормы (K больше 1,1) на участках: { $stretches }.
verdict-no-excess-established = Превышение нормы тепловых потерь не установлено.
verdict-excess-not-confirmed = Соответствие тепловых потерь норме не подтверждено: по предварительным данным возможно её превышение.
verdict-losses-not-determined = Фактические тепловые потери не определены.
verdict-ring-unfinished = { $verdict } Испытания не завершены.
verdict-ring-planned = Режим испытаний: { $temperature } °C в подающей линии, расход { $flow } т/ч; вода проходит кольцо за { $hours } ч.

kind-name = { $laying }, { $insulation }
row-network-total = Всего по сети
unit-thousand-kcal-h = тыс. ккал/ч
row-ring-total = Всего по испытываемым участкам
row-tested-part = По испытываемым участкам
row-whole-network = По всем участкам тепловой сети
fact-thermometer-error = Наибольшая погрешность термометров, °C

requirement-kinds-covered = Испытаны все конструкции с долей материальной характеристики от 0,15
requirement-makeup-slight = Утечка незначительна: подпитка не более { $limit } т/ч
requirement-regime-near-annual = Разность температур воды и окружающей среды близка к среднегодовой: отклонение не более { $limit } %
requirement-ring-drop = Снижение температуры воды в кольце составляет 8…20 °C
requirement-stretch-drop = Снижение температуры воды на каждом участке не менее { $limit } °C
requirement-thermometer-division = Температура измеряется с точностью до { $limit } °C
requirement-supply-steady = Температура в подающей линии постоянна в пределах ±{ $limit } °C
requirement-flow-steady = Расход воды постоянен в пределах ±{ $limit } %
requirement-return-steady = Температура в обратной линии постоянна не менее { $limit } ч
requirement-main-stage = Установившийся режим длится на 8 ч дольше времени пробега воды
requirement-main-stage-borrowed = Установившийся режим длится на 8 ч дольше времени пробега воды; значение принято исполнителем по п. 6.7 ЦЕ-0002
requirement-reading-step = Отсчёты не реже чем через { $limit } мин
requirement-reading-count = Осреднено не менее { $limit } отсчётов
requirement-wave = Температурная волна амплитудой 10…20 °C прошла все точки
found-main-stage = { $hours } ч при требуемых { $needed } ч
found-return-trend = меняется на { $rate } °C в час
found-wave-missed = не обнаружена в { $count } { $count ->
        [one] точке
        [few] точках
       *[many] точках
    }
found-no-wave = волны нет

## Сеть

table-kinds = Материальная характеристика сети по типам прокладки и конструкциям изоляции
    .sheet = Конструкции
heading-kind = Тип прокладки, конструкция тепловой изоляции
heading-material = Материальная характеристика $M$, м²
heading-material-share = Доля в сети φ
heading-must-test = Подлежит испытаниям
heading-ring-material = $M$ на кольце, м²
table-heat-sections = Характеристика сети (по форме таблицы 4 ЦЕ-0002)
    .sheet = Табл. 4 Сеть
heading-pipe-length = Длина $L$, м
heading-normative-loss = Нормативные потери $Q$~н~
note-own-norms = \* Источник нормы: { $origins }.
table-ring = Участки циркуляционного кольца
    .sheet = Кольцо
heading-volume = Объём трубопроводов $V$, м³
note-volume = \* Объём рассчитан по диаметру и длине.
figure-ring = Схема циркуляционного кольца
key-thermometer = термометр
key-ring-heater = – подогреватель или котёл
key-ring-pump = насос
sign-makeup = подпитка
sign-heater = П
sign-source = Источник тепла
figure-ring-part = (часть { $part } из { $parts })
key-outer-and-length = – наружный диаметр, мм / длина, м

## Измерения

table-temperatures = Осреднённые результаты измерений
    .sheet = Температуры
heading-supply = подающая линия
heading-return = обратная линия
group-travel-time = Принятое время пробега, ч
group-calculated-time = Расчётное время пробега, ч
note-calculated-time = \* Время рассчитано, а не измерено по температурной волне.
figure-heat-log = Температура воды в точках наблюдения: по журналу и после сдвига на время пробега
axis-logged = По журналу, °C
axis-day = сутки { $number }
axis-shifted = После сдвига, °C
figure-ring-temperatures = Температура воды по длине кольца

## Результаты

table-heat-losses = Тепловые потери при испытаниях
    .sheet = Потери
heading-drop = снижение
heading-test-loss = Потери $Q$~и~
table-comparison = Приведение тепловых потерь к среднегодовым условиям и их отношение к нормативным
    .sheet = Сопоставление
group-actual-loss = Фактические потери
heading-in-test = при испытаниях
heading-annual = среднегодовые
heading-specific-norm = Норма $q$~н~
table-form-5 = Сравнение фактических и нормативных тепловых потерь (по форме таблицы 5 ЦЕ-0002)
    .sheet = Форма 5 ЦЕ-0002
heading-quantity-symbol = Величина
norm-at-diameter = { $norm } при $d$~н~ = { $outer } мм
note-form-5 = Индексы: «п» и «о» – подающая и обратная линии; «и» – потери при испытаниях; «н.и» – они же, приведённые к среднегодовым условиям; «н» – нормативные потери.
row-q-supply-test = $Q$~п.и~
row-q-return-test = $Q$~о.и~
row-q-annual = $Q$~н.и~
row-q-supply-annual = $Q$~п.н.и~
row-q-return-annual = $Q$~о.н.и~
row-specific = $q$~н~
row-specific-supply = $q$~п.н~
row-specific-return = $q$~о.н~
row-q-norm = $Q$~н~
row-q-supply-norm = $Q$~п.н~
row-q-return-norm = $Q$~о.н~
row-k = $K$
row-k-supply = $K$~п~
row-k-return = $K$~о~
table-heat-ratios = Оценка испытанных участков
    .sheet = Оценка
k-within = в пределах нормы
k-above = выше нормы
k-borderline = { $state }, но 1,1 входит в интервал
k-above-within-error = превышение в пределах погрешности
k-not-judged = оценка не установлена
ring-doubt-no-cooling = снижение температуры воды не обнаружено
ring-doubt-small-cooling = снижение температуры воды слишком мало для точного измерения
ring-doubt-suspect-thermometer = показания термометра на границе участка сомнительны
ring-doubt-large-makeup = велика утечка из кольца
ring-doubt-unsteady-regime = режим не установился
ring-doubt-short-log = основной режим слишком короток или отсчётов мало
ring-doubt-implausible-ratio = значение неправдоподобно
figure-k = Отношение фактических тепловых потерь к нормативным
figure-worst-k = Наибольшие отношения фактических тепловых потерь к нормативным ({ $count } из { $total })
axis-k = Отношение потерь $K$
key-k-limit = предел $K$ = 1,1
table-groups = Среднегодовые эксплуатационные тепловые потери сети
    .sheet = Норма сети
heading-group = Участки
heading-operating-loss = Эксплуатационная норма
norm-group-tested = испытанные
norm-group-similar = аналогичные испытанным
norm-group-other = прочие
table-months = Эксплуатационная норма тепловых потерь по месяцам
    .sheet = По месяцам
group-hourly-loss = Часовые потери
heading-underground = подземные участки
heading-overhead = надземные участки
heading-period-loss = Потери за месяц
figure-months = Эксплуатационная норма тепловых потерь сети по месяцам
table-repairs = Участки, изоляцию которых следует восстановить
    .sheet = Ремонт
heading-excess = Потери сверх нормы
heading-yearly-excess = То же за год
note-uncertain-repair = \* Значение 1,1 входит в интервал $K$: превышение может объясняться погрешностью приборов.

## Программа испытаний

title-thermal-plan = Рабочая программа
    .subtitle = испытаний водяной тепловой сети на тепловые потери
fact-ring-drop = Снижение температуры воды в кольце по формуле (14) ЦЕ-0002, °C
fact-mean-ambient = Средняя по кольцу температура окружающей среды при испытаниях по формуле (17) ЦЕ-0002, °C
fact-mean-annual-ambient = Средняя по кольцу среднегодовая температура окружающей среды по формуле (18) ЦЕ-0002, °C
fact-ring-supply = Температура воды в подающей линии на источнике по формуле (15) ЦЕ-0002, °C
fact-ring-return = Температура воды в обратной линии на источнике по формуле (16) ЦЕ-0002, °C
fact-mean-supply = Средняя температура воды в подающей линии по формуле (22) ЦЕ-0002, °C
fact-mean-return = Средняя температура воды в обратной линии по формуле (23) ЦЕ-0002, °C
fact-expected-loss = Ожидаемые тепловые потери кольца по формуле (19) ЦЕ-0002
fact-ring-flow = Расход сетевой воды по формуле (25) ЦЕ-0002, т/ч
fact-ring-makeup = Ожидаемая подпитка, т/ч
fact-ring-head-needed = Ожидаемые потери напора в кольце, м
fact-ring-fastest = Наибольшая скорость воды, м/с
fact-ring-time = Время пробега воды по кольцу по формуле (26) ЦЕ-0002, ч
table-expected-losses = Ожидаемые тепловые потери
    .sheet = Ожидаемые потери
group-specific-loss = Удельные потери
heading-both = обе линии
heading-expected-loss = Потери
table-observation-points = Точки наблюдения
    .sheet = Точки наблюдения
heading-stretch-share = Доля предшествующего участка в материальной характеристике кольца
table-stages = Этапы испытаний
    .sheet = Этапы
group-duration = Продолжительность, ч
heading-reading-step = Интервал между отсчётами, мин
stage-warm-up = Прогрев грунта и выход на установившийся режим
stage-main = Основной режим
stage-wave = Температурная волна
work-insulation = Осмотреть кольцо и восстановить повреждённую изоляцию
work-chambers = Осушить камеры и каналы, проверить дренажи
work-jumper = Установить циркуляционную перемычку в конце кольца
work-wells = Установить и очистить гильзы для термометров, залить их маслом
work-ring-meters = Установить поверенные расходомеры сетевой и подпиточной воды
heading-jumper-temperature = Температура воды, °C
group-ambient = Температура окружающей среды, °C

## Приказ № 511

kind-of-period = { $kind }, { $period }
requirement-ring-share = На кольцо приходится не менее { $limit } % материальной характеристики сети
requirement-ring-makeup = Подпитка за час не более { $limit } % объёма кольца
note-atypical = \* За вычетом нормативных потерь нехарактерных отрезков.
operation-set-regime = Установить на источнике расход, температуру и давление по технической программе
table-order-network = Материальная характеристика водяной тепловой сети (по форме таблицы 1 приложения 9 к приказу № 511)
    .sheet = Прил. 9, табл. 1
table-order-kinds = Сводная материальная характеристика (по форме таблицы 2 приложения 9 к приказу № 511)
    .sheet = Прил. 9, табл. 2
table-order-ring = Материальная характеристика испытываемых участков (по форме таблицы 3 приложения 9 к приказу № 511)
    .sheet = Прил. 9, табл. 3
table-order-climate = Среднемесячные и среднегодовые температуры (по форме таблицы 4 приложения 9 к приказу № 511)
    .sheet = Прил. 9, табл. 4
table-order-losses = Результаты расчёта тепловых потерь (по форме таблицы 5 приложения 9 к приказу № 511)
    .sheet = Прил. 9, табл. 5
table-order-comparison = Результаты сопоставления тепловых потерь (по форме таблицы 6 приложения 9 к приказу № 511)
    .sheet = Прил. 9, табл. 6
heading-outer-m = Наружный диаметр $d$~н~, м
heading-design-period = Период проектирования
heading-test-ambient = окружающей среды
group-working-hours = Число часов работы
heading-commissioned = Год ввода в эксплуатацию
heading-kind-and-period = Тип прокладки, конструкция изоляции, период проектирования
row-annual = За год
heading-network-flow = $G$~с~, т/ч
heading-makeup-flow = $G$~пп~, т/ч
heading-typical-loss = То же без учёта потерь на нехарактерных отрезках
heading-annual-loss = Фактические потери, приведённые к среднегодовым условиям
working-state-thermal = Температура и расход воды на источнике соответствуют эксплуатационному режиму; ответвления и абоненты отключаются в порядке, указанном ниже.
working-rules-thermal = Температуры и расходы записываются одновременно во всех точках: при прогреве через 10–30 мин, в основном режиме и при температурной волне не реже чем через 10 мин. Если расход отклонился более чем на 2 % или температура в подающей линии более чем на 0,5 °C, режим восстанавливают и отсчёт времени основного режима начинают заново. При подпитке более 0,5 % объёма кольца в час ищут и устраняют утечку.
