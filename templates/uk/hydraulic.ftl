## Звіт про гідравлічні випробування

title-hydraulic = Технічний звіт
    .subtitle = про випробування водяної теплової мережі на гідравлічні втрати

verdict-stage-2-required = Потрібен другий етап випробувань на { $count ->
        [1] гілці
       *[other] гілках:
    } { $branches }.
verdict-control-tests-required = Втрати напору в допустимих межах; на характерних ділянках потрібні контрольні випробування.
verdict-stage-2-done = Другий етап проведено; додаткові випробування не потрібні.
verdict-control-tests-remain = Другий етап проведено; на характерних ділянках ще потрібні контрольні випробування.
verdict-control-tests-too = { $verdict } Вузлів обліку недостатньо, тому потрібні й контрольні випробування характерних ділянок.
verdict-stage-2-not-required = Втрати напору в допустимих межах; другий етап випробувань не потрібен.
verdict-inconclusive = Втрати напору не виміряно з достатньою достовірністю; характеристики мережі не встановлено.
verdict-incomplete = Для частини мережі потрібні додаткові вимірювання.
verdict-planned = Контрольних точок: { $points }; манометрів: { $gauges }.

fork-without-gauge = У вузлі розгалуження «{ $fork }» немає манометра (п. 2.6.2 РД), тому гілка { $branch } має спільні ділянки з іншою гілкою. Втрати до цього вузла й за ним не розділено, і характеристики ділянок цієї гілки за ним попередні.
    .hint = Виміряйте тиск у вузлі розгалуження.

fact-source = Вузол джерела тепла
fact-sections = Кількість ділянок (подавальна / зворотна лінія)
fact-length = Довжина трубопроводів (подавальна / зворотна лінія), м
fact-known-length = Довжина трубопроводів (подавальна / зворотна лінія), м, без ділянок, довжину яких не задано (усього { $count })
fact-bores = Внутрішні діаметри, мм
fact-subscribers = Кількість абонентських вводів
fact-load = Розрахункове теплове навантаження, Гкал/год
fact-design-flow = Розрахункова витрата води, м³/год
fact-source-flow = Виміряна витрата на джерелі (подавальна / зворотна лінія), м³/год
fact-temperature = Температура води (подавальна / зворотна лінія), °C
fact-density = Густина води (подавальна / зворотна лінія), кг/м³
fact-viscosity = Кінематична в’язкість (подавальна / зворотна лінія), м²/с
fact-draw-share = Частка водорозбору з подавальної лінії
fact-gauge-range = Межа вимірювання манометрів, кгс/см²
fact-meter-error = Похибка витратомірів, %

requirement-gauge-class = Клас точності манометрів не нижчий за { $limit } (п. 1.2.2 РД)
found-typed-pumps = { $count ->
        [0] на всіх випробуваних гілках
       *[other] не виміряно на { $count } { $count ->
            [one] гілці
           *[other] гілках
        }
    }
requirement-pump-gauges = Тиски виміряно на всмоктуванні й нагнітанні насосних станцій (п. 2.6.4 РД)
requirement-direct-gauge-class = Клас точності манометрів етапу 2 не нижчий за { $limit } (розділ 6 РД)
found-line-unread = немає показів ({ $line })
requirement-source-gauge = Тиск виміряно на джерелі (п. 2.6.1 РД)
requirement-supply-drift = Температура подавальної води стала (п. 3.1 РД); прийнято допуск { $limit } °C
requirement-coarse-gauge-class = Клас точності манометрів за значних перепадів тиску не нижчий за { $limit } (розділ 6 РД)
requirement-meter-error = Похибка витратомірів не більша за { $limit } % (п. 1.2.1 РД)
requirement-thermometer-error = Похибка термометрів не більша за { $limit } °C (п. 1.2.2 РД)
requirement-rings-shut = Кільця розімкнено (п. 1.4 РД)
requirement-loss-to-error = Втрати на гілці не менші за п’ятикратну похибку манометра (п. 2.6.2 РД)
requirement-log-duration = Тривалість реєстрації не менша за { $limit } хв (п. 3.3 РД)
requirement-log-step = Відліки не рідше ніж через { $limit } хв (п. 3.3 РД)
requirement-log-stability = Зміна тиску за три відліки поспіль не більша за { $limit } % (п. 3.5 РД)
requirement-direct-duration = Тривалість вимірювань етапу 2 не менша за { $limit } хв (п. 4.3 РД)
requirement-direct-step = Відліки етапу 2 не рідше ніж через { $limit } хв (п. 4.3 РД)
requirement-direct-stability = Стабільний режим на етапі 2 щонайменше { $limit } хв (п. 4.3 РД)
requirement-stage-1-verification = Повірка приладів етапу 1 чинна на день випробувань
requirement-direct-verification = Повірка приладів етапу 2 чинна на день вимірювань
found-listed-verified = повірено перелічені прилади (усього { $count })
found-rings =
    { $count ->
        [0] кілець немає
       *[other] { $count } { $count ->
            [one] кільце
            [few] кільця
           *[other] кілець
        }
    }
found-weak =
    { $count ->
        [0] на всіх гілках
       *[other] не виконано на { $count } { $count ->
            [one] гілці
           *[other] гілках
        } з { $total }
    }

## Вимірювання

table-corrections = Поправки на різницю висот встановлення манометрів (за зразком таблиці Д.3 РД)
    .sheet = Д.3 Поправки
table-pressures = Результати вимірювання тиску в контрольних точках мережі (за зразком таблиці Д.4 РД)
    .sheet = Д.4 Тиски
table-flows = Усереднені результати вимірювання витрат (за зразком таблиці Д.5 РД)
    .sheet = Д.5 Витрати
table-stage-2 = Результати вимірювань на окремих ділянках (етап 2)
    .sheet = Етап 2
heading-static-pressure = Статичний тиск $p$~ст~, кгс/см²
heading-static-head = Напір $H$, м
heading-height-correction = Поправка Δ$H$~г~, м
heading-pressure-head = П’єзометричний напір $H$~п~ = $p$·10⁴/ρ, м
heading-gauge-correction = Поправка на висоту встановлення манометра Δ$H$~г~, м
note-static-density = Прийнято густину води { $density } кг/м³ за температури { $temperature } °C.
note-instrument-corrections = Тиски наведено з урахуванням поправок приладів.
figure-log = Покази приладів та інтервал усереднення
axis-pressure-departure = Відхилення тиску, %
axis-flow-departure = Відхилення витрати, %

## Форми розрахунку

table-subscriber-flows = Витрати води у споживачів під час випробувань (РД, додаток Г, форма 1)
    .sheet = Г.1 Витрати споживачів
heading-design-flow = Розрахункова витрата води, м³/год
heading-test-flow = Витрата води під час випробувань, м³/год
flow-basis-measured = виміряно
flow-basis-zone = за витратоміром на ділянці
flow-basis-source = за витратою на джерелі
flow-basis-other-line = прийнято за витратою в іншій лінії
flow-basis-cut-off = відключено

table-supply-calculation = Результати гідравлічного розрахунку подавальної лінії мережі за фактичних витрат води (за зразком таблиці Д.7 РД)
    .sheet = Д.7 Подавальна лінія
table-return-calculation = Результати гідравлічного розрахунку зворотної лінії мережі за фактичних витрат води (за зразком таблиці Д.8 РД)
    .sheet = Д.8 Зворотна лінія
heading-section-resistance = Гідравлічний опір $S$~д~, (м·год²)/м⁶
heading-section-flow = Витрата води на ділянці $V$~д~, м³/год
note-source-head = Повний напір у вузлі { $source } – { $head } м. Початковим указано вузол, ближчий до джерела.
note-no-source-head = Напори не визначено: { $line } не випробовувалася.
note-reversed = \* Вода на ділянці кільця тече проти звичайного для цієї лінії напрямку.

table-distribution = Розподіл втрат напору між ділянками мережі (РД, додаток Г, форма 2)
    .sheet = Г.2 Втрати напору
heading-branch-ends = Контрольні точки гілки: початкова – кінцева
heading-branch-calculated = Розрахункові втрати напору на гілці Δ$H$^р^, м
heading-branch-measured = Втрати напору під час випробувань Δ$H$^в^, м
heading-ratio = $h$ = Δ$H$^в^/Δ$H$^р^
group-branch-section = Ділянка гілки
heading-section-calculated = Розрахункові втрати напору на ділянці Δ$H$~д~^р^, м
heading-section-measured = Втрати напору під час випробувань Δ$H$~д~^в^ = Δ$H$~д~^р^·$h$, м
note-ratio-rounded = Відношення $h$ знайдено за неокругленими втратами; з межами 0,95…1,15 порівнюють його значення, округлене до сотих.
note-shared = § Ділянки, спільні з іншою гілкою; втрати на них під час випробувань наведено для тієї гілки.
note-reversed-loss = Втрати зі знаком мінус стосуються ділянок кільця, де вода тече проти напрямку гілки.

table-characteristics = Гідравлічні характеристики ділянок за результатами випробувань (РД, додаток Г, форма 3)
    .sheet = Г.3 Характеристики
group-network-section = Ділянка мережі
heading-local-sum = Сума коефіцієнтів місцевих опорів Σξ
heading-water-flow = Витрата води $V$, м³/год
heading-friction = Коефіцієнт гідравлічного тертя λ
heading-roughness = Еквівалентна шорсткість $K$~е~, мм
note-basis-assumed = \* Втрати на гілці менші за похибку вимірювань; залишено розрахункові значення.
note-basis-provisional = \*\* Попереднє значення; у висновках не використовується. Причина – в оцінці гілки чи вимірювання етапу 2.
note-basis-stage-2 = † За прямими вимірюваннями на ділянці (етап 2).
note-basis-remainder = ‡ За втратами на гілці без ділянок, виміряних на етапі 2.
note-adopted = ◊ Випробуваннями не визначено; прийнято розрахункове значення (п. 1.3.3 РД).
note-too-rough = \# Значення більше за 0,1$D$~вн~ і не може бути пояснене лише шорсткістю; у розрахунках слід користуватися опором $S$.
bound-over-bore = \> $D$~вн~
note-over-bore = \> $D$~вн~ – межа більша за внутрішній діаметр: верхню межу шорсткості вимірюваннями не визначено.
note-gap-no-flow = На ділянці немає витрати.
note-gap-no-loss = Виміряні втрати напору на гілці нульові або від’ємні.
note-gap-no-geometry = Ділянку задано опором, її розміри невідомі.
note-gap-local-losses = Виміряні втрати не перевищують втрат у місцевих опорах, тому λ нульовий або від’ємний.
note-gap-smooth = Виміряні втрати не більші, ніж у гідравлічно гладкій трубі.

## Аналіз

table-branches = Порівняння виміряних і розрахункових втрат напору на гілках
    .sheet = Гілки
table-remainders = Втрати напору на гілках без ділянок, виміряних на етапі 2
    .sheet = Гілки після етапу 2
group-branch = Гілка
heading-calculated = розрахункові
heading-measured = виміряні
heading-h = $h$
group-ratio-interval = Довірчий інтервал $h$ ($P$ = 0,95)
heading-status = Оцінка
status-accepted = у допуску
status-stage-2 = етап 2
status-stage-2-done = етап 2 проведено
status-below-accuracy = у межах похибки
note-sum-of-meters = сума виміряних витрат
doubt-awaits-stage-2 = потрібен етап 2
doubt-weak-loss = втрати малі
doubt-gauge-suspected = імовірна похибка манометра
doubt-meter-suspected = імовірна помилка витратоміра
doubt-flow-suspected = витрата, імовірно, не така, як прийнято
doubt-obstructed = імовірні засмічення, прикрита засувка або неправильний діаметр
note-obstructed = †\*\* За прямими вимірюваннями; імовірні засмічення, прикрита засувка або неправильний діаметр, тому значення попереднє й до середніх не входить.
doubt-fork-without-gauge = розгалуження без манометра
doubt-stages-disagree = етапи розходяться
doubt-open-ring = кільце не розімкнено
doubt-unverified = минув термін повірки
doubt-unsteady = режим нестабільний
doubt-pump-not-measured = напір насосної не виміряно
doubt-below-accuracy = втрати менші за похибку
doubt-on-no-branch = поза випробуваними гілками
note-weak = \* Втрати менші за п’ятикратну похибку манометра (п. 2.6.2 РД); надійність результату знижена.

table-metering = Оснащеність відгалужень атестованими вузлами обліку
    .sheet = Вузли обліку
heading-junction = Вузол магістралі
heading-subscriber-count = Кількість вводів
heading-design-load = Розрахункове навантаження, Гкал/год
heading-with-meters = з вузлами обліку
heading-metered-share = Частка з вузлами обліку, %
heading-over-60 = Понад 60 %

table-means = Середня еквівалентна шорсткість за лініями
    .sheet = Середня шорсткість
table-ages = Середня еквівалентна шорсткість за віком трубопроводів
    .sheet = Шорсткість за віком
group-established = Установлені значення
group-with-provisional = Разом із попередніми
heading-section-count = Кількість ділянок
heading-mean-assumed = $K$~е~ прийнята, мм
heading-mean-found = $K$~е~ фактична, мм
age-over = понад { $years }
age-unknown = немає даних

table-constants = Сталі розрахунку
    .sheet = Сталі
constant-lowest-ratio = Нижня межа $h$ (п. 3.8 РД)
constant-highest-ratio = Верхня межа $h$ (п. 3.8 РД)
constant-offset = Позначка рівня, від якого відлічено повні напори, м
constant-density = Густина води ρ, кг/м³: { $place }
constant-viscosity = Кінематична в’язкість ν, м²/с: { $place }
constant-error = Спільна похибка манометрів, м: { $place }
note-live = Напори, втрати, $h$, оцінки гілок і характеристики ділянок перераховуються за формулами. Витрати на ділянках, опори за формулою Альтшуля, довірчі інтервали, позначки та діагностика не перераховуються.
table-outliers = Причини відхилень і заходи за ділянками
heading-cause = Імовірна причина
heading-remedy = Рекомендація
cause-age = корозія та відкладення за час експлуатації
cause-blockage = відкладення на стінках
table-gains = Ефект від усунення несправностей
table-stage-2-points = Ділянки, запропоновані для другого етапу
    .sheet = Ділянки етапу 2
heading-finding-number = № результату діагностики
heading-worst-served = Найменш забезпечений абонент у зоні впливу
group-available-head = Його наявний напір, м
heading-head-now = фактичний
heading-head-regained = приріст
heading-head-spared = Зниження напору насосів, м
group-yearly-energy = Електроенергія, кВт·год на рік
heading-energy-lost = втрати на ділянці
heading-energy-saved = економія
heading-work-cost = Вартість робіт
group-gauges-at = Манометри у вузлах
heading-sound-loss = Втрати справної ділянки, м
cause-obstruction = засмічення або прикрита засувка
cause-overstated = завищена Σξ або прийнята шорсткість
remedy-check-data = перевірити вихідні дані
remedy-measure = виміряти втрати на ділянці
remedy-inspect-and-measure = оглянути арматуру; виміряти втрати на ділянці
remedy-inspect-and-clean = оглянути арматуру; розкрити й очистити
remedy-flush = гідропневматичне промивання
remedy-clean-or-relay = розкриття й очищення або перекладання

table-multipliers = Стан гілок у цілому
    .sheet = Стан гілок
heading-multiplier = Множник до прийнятої $K$~е~
heading-capacity-loss = Зниження пропускної здатності δ, % (мінус – зростання)
heading-finding = Втрати напору
finding-excess = підвищені
finding-shortfall = знижені
finding-uncertain = слід уточнити
finding-within-limits = у допуску
table-intervals = Довірчі інтервали ($P$ = 0,95) гідравлічних характеристик ділянок
    .sheet = Інтервали

## Рисунки

table-profile = П’єзометричний графік
    .sheet = Графік напорів
figure-offshoot-profile = П’єзометричний графік відгалуження { $span }
strip-elevation = Геодезична позначка, м
strip-calculated = Напір розрахунковий, м ({ $line })
strip-measured = Напір виміряний, м ({ $line })
strip-bore = Діаметр $D$~вн~, мм ({ $line })
strip-flow = Витрата, м³/год ({ $line })
note-datum = Напори відлічено від нуля геодезичних позначок: напір на графіку = повний напір у таблицях тисків і гідравлічного розрахунку + { $offset } м.
note-same-datum = Напори відлічено від того самого рівня, що й у таблицях тисків і гідравлічного розрахунку.
pump-step = +{ $head } м
key-calculated-supply = подавальна, розрахунок
key-calculated-return = зворотна, розрахунок
key-measured-supply = подавальна, виміряно
key-measured-return = зворотна, виміряно
figure-ratios = Відношення виміряних втрат напору до розрахункових
figure-worst-ratios = Відношення виміряних втрат напору до розрахункових: гілки з найбільшим відхиленням ({ $count } з { $total })
axis-ratio = $h$ = Δ$H$^в^/Δ$H$^р^
key-limits = межі за п. 3.8 РД
key-accepted = результат прийнято
key-stage-2 = попередні значення
key-unmeasured = втрат не вдалося виміряти
key-not-established = не встановлено
key-stage-2-due = потрібен етап 2
key-direct = виміряно на етапі 2
key-untested = не випробовували

## Програма випробувань

title-hydraulic-plan = Програма
    .subtitle = випробувань водяної теплової мережі на гідравлічні втрати (етап 1)
table-planned-points = Контрольні точки та манометри
table-planned-branches = Гілки випробовуваної мережі
table-planned-meters = Місця вимірювання витрат
heading-reason = Призначення точки
heading-gauge-error = Похибка манометра, м
heading-loss-to-error = Відношення втрат до похибки
heading-loss-from-source = Втрати від джерела до кінцевого вузла, м
reason-source = вивід джерела (п. 2.6.1 РД)
reason-pumping-station = насосна станція (п. 2.6.4 РД)
reason-main-end = кінець магістралі (п. 2.6.2 РД)
reason-junction = велике відгалуження (п. 2.6.2 РД)
reason-farthest-inlet = віддалена точка відгалуження (п. 2.6.3 РД)
reason-spacing = проміжна точка (п. 2.6.2 РД)
meter-at-source = штатний або ультразвуковий витратомір
meter-portable = переносний ультразвуковий витратомір
meter-certified = атестований вузол обліку
meter-logged = атестований вузол обліку; архів реєстратора, без спостерігача
key-to-test = входить до обсягу випробувань
key-not-to-test = не випробовується
work-survey = Звірити розрахункову схему й дані ділянок із фактичним станом мережі
work-nipples = Оглянути та продути штуцери в контрольних точках, врізати ті, яких бракує
work-gauges = Установити повірені манометри ({ $count } шт.) і термометри
work-levels = Визначити позначки центрів манометрів або виміряти статичні тиски
work-meters = Перевірити вузли обліку, підготувати місця встановлення переносних витратомірів
work-valves = Перевірити щільність засувок на перемичках
work-logs = Вибрати час зі стабільним режимом за добовими записами джерела
duty-agrees-supplier = Погоджує програму від теплопостачальної організації
duty-agrees-dispatcher = Погоджує програму від диспетчерської служби
heading-logged-pressure-supply = Тиск у подавальній лінії, кгс/см²
heading-logged-pressure-return = Тиск у зворотній лінії, кгс/см²
heading-logged-flow-supply = Витрата в подавальній лінії, м³/год
heading-logged-flow-return = Витрата у зворотній лінії, м³/год
log-sheet-static = Статичний тиск, кгс/см²: подавальна ____________ зворотна ____________
log-sheet-temperatures = Температура, °C, до і після вимірювань: подавальна _______ / _______ зворотна _______ / _______
