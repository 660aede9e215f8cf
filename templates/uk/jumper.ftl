## Звіт про випробування з перемичкою

title-jumper = Технічний звіт
    .subtitle = про випробування водяної теплової мережі на гідравлічні втрати (метод циркуляційного кола)
verdict-jumper-as-designed = Тертя у випробуваних трубах відповідає розрахунковому: β не перевищує 1,15.
verdict-jumper-above-design = Тертя вище за розрахункове (β понад 1,15) на ділянках: { $stretches }.
verdict-jumper-blockage = Втрати напору вказують на засмічення або несправну арматуру на ділянках: { $stretches }.
verdict-jumper-inconclusive = Характеристики труб не встановлено на жодній ділянці.
verdict-jumper-within-error = Перевищення розрахункового тертя не встановлено: β понад 1,15 лише в межах похибки на ділянках: { $stretches }.
verdict-jumper-usual-for-age = Для строку служби цих труб таке тертя звичайне.
verdict-jumper-unjudged = Висновок не стосується { $count } { $count ->
        [one] ділянки
        [few] ділянок
       *[many] ділянок
    } із { $all }, де характеристики не встановлено.
verdict-jumper-worn = Напір нижчий за паспортний більш ніж на 5 % у { $count ->
        [1] насоса
       *[other] насосів
    } { $names }.
verdict-jumper-source-only = Випробувано обладнання джерела; трубопроводи мережі не випробовували.
verdict-jumper-planned = Режим випробувань: витрата { $flow } м³/год за напору { $head } м на колекторах; перемички у вузлах: { $jumpers }.
in-form-of-appendix-11 = (на основі табл. { $number } додатка 11 до наказу № 511)

requirement-age-bands = Випробувано труби кожної п’ятирічної групи з часткою від 20 %
requirement-gauge-accuracy = Похибка манометрів не більша за { $limit } %
requirement-gauge-scale = Тиск не вищий за 2/3 шкали манометра
requirement-orifice-reading = Перепад за дифманометром від { $least } до { $most } мм
requirement-static-regimes = Статичних режимів щонайменше { $limit }
requirement-static-step = Тиски статичних режимів різняться на { $least }…{ $most } кгс/см²
requirement-static-record = У кожному статичному режимі щонайменше { $count } відліків через 5 хв
requirement-least-pressure = Тиск у всіх точках не нижчий за 0,05 МПа
requirement-makeup-share = Підживлення не більше за { $limit } % витрати води
requirement-specific-loss = Питомі втрати напору на кожній ділянці щонайменше { $limit } мм/м
requirement-stretch-loss = Втрати напору на кожній ділянці щонайменше { $limit } м
requirement-reduced-flow = Знижена витрата становить { $least }…{ $most } % максимальної
requirement-record = У кожному режимі з циркуляцією щонайменше { $count } відліків через 5 хв або { $logged } записів реєстратора
requirement-square-law = Втрати у двох режимах відповідають квадратичній залежності в межах { $limit } %
requirement-pump-points = Під час зростання та зниження подачі насоса щонайменше по { $limit } відліків
requirement-equipment-points = Для кожного апарата джерела щонайменше { $limit } відліків
found-record = { $count } через { $step } хв
found-no-regime = режиму немає
found-within-errors = відхилення не відрізнити від похибки приладів
found-head-rises = за зниженої витрати напір за ходом води не падає

## Коло та вимірювання

table-ring-pipes = Характеристика випробовуваних трубопроводів
    .sheet = Трубопроводи
group-elevation = Позначка, м
heading-fittings = Місцеві опори: ξ × кількість
heading-xi-sum = Σξ
table-age-bands = Трубопроводи мережі за строком служби
    .sheet = Строк служби
heading-all-pipes = Довжина труб, м
heading-bore-by-length = Σ$D$~у~·$L$, м²
years-over = понад { $first }
heading-tested-pipes = Довжина в колі, м
figure-route = Схема циркуляційного кола { $span }
table-regimes = Режими випробувань
    .sheet = Режими
group-readings = Кількість відліків
heading-averaged = усереднено
heading-density = Густина ρ, кг/м³
heading-ring-flow = Витрата $G$, м³/год
group-first-static = Перший статичний режим
group-second-static = Другий статичний режим
group-full = Максимальна витрата
group-reduced = Знижена витрата
table-gauge-heights = Поправки на висоту встановлення манометрів
    .sheet = Висоти манометрів
heading-height = $h$~г~, м
heading-taken-height = Прийнято $h$~г~, м
table-ring-pressures = Усереднені тиски та повні напори
    .sheet = Тиски
heading-divisions = Відлік, поділ.
table-ring-flows = Усереднені витрати води
    .sheet = Витрати
group-orifice = Діафрагма
heading-orifice-bore = Отвір $d$, мм
heading-area-ratio = $m$
heading-alpha = α
heading-differential = $h$, мм
heading-orifice-loss = Втрати в діафрагмі Δ$h$, м

## Результати

table-stretch-readings = Результати вимірювань на ділянках за максимальної витрати
    .sheet = Вимірювання на ділянках
note-mixed-stretch = \* Труби ділянки різняться діаметром, витратою або способом задання; діаметр і витрату наведено для найближчої до джерела.
table-stretch-heads = Напори та втрати напору на ділянках
    .sheet = Напори
group-start-head = Напір на початку, м
group-end-head = Напір у кінці, м
heading-start-piezometric = $p$·10⁴/ρ
heading-start-height = $h$~г~
heading-start-head = $H$~поч~
heading-end-piezometric = $p$·10⁴/ρ
heading-end-height = $h$~г~
heading-end-full-head = $H$~к~
table-stretch-friction = Втрати на тертя та коефіцієнти тертя
    .sheet = Тертя
heading-whole = загальні
heading-local = місцеві
heading-linear = лінійні
heading-specific-loss = Питомі втрати $R$, мм/м
group-friction = Коефіцієнт тертя
heading-lambda-found = λ
heading-lambda-design = λ~р~
table-stretch-results = Гідравлічні характеристики ділянок
    .sheet = Характеристики
heading-k-equivalent = $K$~е~
heading-capacity = $G$~ф~/$G$~р~
stretch-as-designed = відповідає розрахунковому
stretch-above-design = опір підвищений
stretch-blockage = ознаки засмічення
stretch-inconclusive = не оцінюється
stretch-within-error = перевищення в межах похибки
stretch-usual-for-age = опір підвищений, типовий для строку служби
key-no-excess = перевищення не встановлено
jumper-doubt-within-errors = втрати в межах похибки приладів
jumper-doubt-wide-interval = похибка більша за половину значення
jumper-doubt-square-law = порушено квадратичну залежність
jumper-doubt-makeup = підживлення більше за 1 % витрати
jumper-doubt-low-pressure = тиск нижчий за допустимий
jumper-doubt-small-differential = перепад на діафрагмі менший за 50 мм
jumper-doubt-implausible = тертя або швидкість води неправдоподібні
jumper-doubt-unverified = повірка приладу недійсна
jumper-doubt-suspect-gauge = імовірна помилка манометра між суміжними ділянками
jumper-doubt-static-heads = у статичному режимі напори за манометрами не збігаються
jumper-doubt-blockage = є ознаки засмічення
jumper-doubt-suspect-meter = імовірна помилка витратоміра
jumper-doubt-few-points = менше п’яти відліків
note-no-roughness = Прочерк замість $K$~е~: виміряному тертю не відповідає жодна шорсткість від нуля до радіуса труби.
table-stretch-intervals = Довірчі інтервали ($P$ = 0,95) для характеристик ділянок
    .sheet = Інтервали
table-square-law = Зіставлення втрат напору за максимальної та зниженої витрат
    .sheet = Два режими
heading-first-flow = макс.
heading-second-flow = зниж.
heading-first-loss = макс.
heading-second-loss = зниж.
heading-departure = Відхилення від квадратичної залежності, %
table-jumpers = Циркуляційні перемички за максимальної витрати
    .sheet = Перемички
heading-valve-open = за розрахунком, засувка відкрита
figure-ring-heads = Графік напорів у колі { $span }
axis-head = Напір над нульовою точкою, м
key-line-loss = { $line }, втрати { $loss } м
key-jumper-loss = втрати в перемичці
key-orifice-loss = втрати в діафрагмі
figure-beta = Відношення фактичного коефіцієнта тертя до розрахункового
axis-beta = β = λ/λ~р~
key-beta-limit = β не перевищує 1,15

## Джерело

table-pump-runs = Результати випробувань насосів
    .sheet = Насоси
heading-pump-head = Напір $H$, м
heading-pump-power = Потужність $N$, кВт
heading-pump-efficiency = ККД η, %
note-whole-unit = \* Для агрегату в цілому, разом із двигуном.
table-pump-comparison = Зіставлення характеристик насосів із паспортними
    .sheet = Насоси та паспорт
heading-nameplate = за паспортом
heading-tested = виміряно
figure-pump-curves = Характеристики насоса
key-fitted = характеристика за випробуваннями
table-equipment-losses = Втрати напору в обладнанні джерела
    .sheet = Втрати в джерелі
table-equipment = Гідравлічний опір обладнання джерела та його довірчий інтервал ($P$ = 0,95)
    .sheet = Обладнання
own-pipework = { $value }: трубопроводи без підігрівачів
title-jumper-source = Технічний звіт
    .subtitle = про випробування обладнання джерела тепла
source-tested = Випробування виконано за розділом 5 нормативного документа ЦЕ-0002. Дата випробувань: { $test_date }
source-result-pumps = Характеристики насосів наведено в таблиці { REF("pump-runs") }.
source-result-equipment = Опір обладнання наведено в таблиці { REF("equipment") }.
source-limit = Ці випробування не замінюють випробувань теплової мережі на гідравлічні втрати.
source-action-use = Розробляючи гідравлічний режим, використовувати встановлені характеристики обладнання.

## Програма випробувань

title-jumper-plan = Програма
    .subtitle = випробувань водяної теплової мережі на гідравлічні втрати (метод циркуляційного кола)
fact-full-flow = Максимальна витрата води, м³/год
fact-reduced-flow = Знижена витрата води, м³/год
fact-most-makeup = Найбільше допустиме підживлення, м³/год
fact-pump-head = Напір насосів за максимальної витрати, м
fact-needed-head = Потрібний напір на колекторах, м
fact-spare-head = Надлишок напору, що гаситься засувкою на джерелі, м
fact-least-specific = Найменші питомі втрати напору, мм/м
fact-least-loss = Найменші втрати напору між сусідніми манометрами, м
table-planned-jumpers = Циркуляційні перемички
heading-in-jumper = у відкритій перемичці
heading-in-valve = гасяться засувкою
table-planned-gauges = Манометри
heading-in-full = за максимальної витрати
heading-at-rest = у другому статичному режимі
table-planned-orifices = Вимірювальні діафрагми
group-expected-differential = Перепад за витрати, мм
orifice-serves = наявна придатна
orifice-unfit = наявна непридатна
orifice-new = виготовити нову
orifice-impossible = діафрагму дібрати неможливо; потрібен витратомір
figure-duty-point = Характеристики насосів і кола
key-pump-curve = насоси
key-ring-curve = джерело та коло
heading-gauge-reading = Манометр
heading-meter-reading = Дифманометр або витратомір
log-sheet-point = Місце вимірювання ____________________ Одиниця ____________ Режим ______________________
work-ring-survey = Звірити на місці довжини, діаметри та місцеві опори ділянок
work-jumpers = Врізати перемички із засувками того самого діаметра
work-tappings = Врізати та продути штуцери, установити повірені манометри й термометри
work-orifices = Установити діафрагми або витратоміри, а також витратомір підживлення
operation-vent = Заповнити коло й випустити повітря у верхніх точках
working-state-jumper = Мережні насоси зупинено, тиск підтримують підживлювальні насоси; відгалуження та абонентів відключають операціями з наступної таблиці.
working-rules-jumper = Покази всіх приладів записують одночасно: вручну через 5 хв протягом щонайменше 1 год, реєстратором – щонайменше 30 записів. Якщо підживлення перевищило 1 % витрати або тиск у будь-якій точці впав нижче за 0,05 МПа, вимірювання припиняють до усунення причини, а режим повторюють.
jumper-plan-preliminary = Попередній розрахунок (таблиця { REF("preliminary") }) виконано за формулами (9)–(13) ЦЕ-0002; у формулі (13) логарифм узято від відношення $r$/$K$~е~.
