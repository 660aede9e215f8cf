## Звіт про теплові випробування

title-thermal = Технічний звіт
    .subtitle = про випробування водяної теплової мережі на теплові втрати

verdict-within-norm = Теплові втрати випробуваних ділянок у межах норми: K не перевищує 1,1.
verdict-above-norm = Теплові втрати перевищують норму (K понад 1,1) на ділянках: { $stretches }.
verdict-no-excess-established = Перевищення норми теплових втрат не встановлено.
verdict-excess-not-confirmed = Відповідність теплових втрат нормі не підтверджено: за попередніми даними можливе її перевищення.
verdict-losses-not-determined = Фактичні теплові втрати не визначено.
verdict-ring-unfinished = { $verdict } Випробування не завершено.
verdict-ring-planned = Режим випробувань: { $temperature } °C у подавальній лінії, витрата { $flow } т/год; час пробігу води колом – { $hours } год.

kind-name = { $laying }, { $insulation }
row-network-total = Усього в мережі
unit-thousand-kcal-h = тис. ккал/год
row-ring-total = Усього для випробовуваних ділянок
row-tested-part = Випробовувані ділянки
row-whole-network = Усі ділянки теплової мережі
fact-thermometer-error = Найбільша похибка термометрів, °C

requirement-kinds-covered = Випробувано всі конструкції з часткою матеріальної характеристики від 0,15
requirement-makeup-slight = Витік незначний: підживлення не більше за { $limit } т/год
requirement-regime-near-annual = Різниця температур води й середовища близька до середньорічної: відхилення не більше за { $limit } %
requirement-ring-drop = Зниження температури води в колі становить 8…20 °C
requirement-stretch-drop = Зниження температури води на кожній ділянці щонайменше { $limit } °C
requirement-thermometer-division = Температуру вимірюють із точністю до { $limit } °C
requirement-supply-steady = Відхилення температури в подавальній лінії не перевищує ±{ $limit } °C
requirement-flow-steady = Відхилення витрати води не перевищує ±{ $limit } %
requirement-return-steady = Температура у зворотній лінії не змінюється щонайменше { $limit } год
requirement-main-stage = Усталений режим триває на 8 год довше за час проходження води
requirement-main-stage-borrowed = Усталений режим триває на 8 год довше за час проходження води; значення прийнято виконавцем за п. 6.7 ЦЕ-0002
requirement-reading-step = Відліки не рідше ніж через { $limit } хв
requirement-reading-count = Усереднено щонайменше { $limit } відліків
requirement-wave = Температурна хвиля амплітудою 10…20 °C пройшла всі точки
found-main-stage = { $hours } год за потрібних { $needed } год
found-return-trend = змінюється на { $rate } °C за годину
found-wave-missed = не виявлено в { $count } { $count ->
        [one] точці
        [few] точках
       *[many] точках
    }
found-no-wave = хвилі немає

## Мережа

table-kinds = Матеріальна характеристика мережі за типами прокладання та конструкціями ізоляції
    .sheet = Конструкції
heading-kind = Тип прокладання, конструкція теплової ізоляції
heading-material = Матеріальна характеристика $M$, м²
heading-material-share = Частка в мережі φ
heading-must-test = Підлягає випробуванням
heading-ring-material = $M$ у колі, м²
table-heat-sections = Характеристика мережі (за формою таблиці 4 ЦЕ-0002)
    .sheet = Табл. 4 Мережа
heading-pipe-length = Довжина $L$, м
heading-normative-loss = Нормативні втрати $Q$~н~
note-own-norms = \* Норму прийнято за документом: { $origins }.
table-ring = Ділянки циркуляційного кола
    .sheet = Коло
heading-volume = Місткість трубопроводів $V$, м³
note-volume = \* Місткість розраховано за діаметром і довжиною.
figure-ring = Схема циркуляційного кола
key-thermometer = термометр
key-ring-heater = – підігрівач або котел
key-ring-pump = насос
sign-makeup = підживлення
sign-heater = П
sign-source = Джерело тепла
figure-ring-part = (частина { $part } із { $parts })
key-outer-and-length = – зовнішній діаметр, мм / довжина, м

## Вимірювання

table-temperatures = Усереднені результати вимірювань
    .sheet = Температури
heading-supply = подавальна лінія
heading-return = зворотна лінія
group-travel-time = Прийнятий час проходження, год
group-calculated-time = Розрахунковий час проходження, год
note-calculated-time = \* Час розраховано, а не виміряно за температурною хвилею.
figure-heat-log = Температура води в точках спостереження: за журналом і після зсуву на час проходження води
axis-logged = За журналом, °C
axis-day = доба { $number }
axis-shifted = Після зсуву, °C
figure-ring-temperatures = Температура води вздовж кола

## Результати

table-heat-losses = Теплові втрати під час випробувань
    .sheet = Втрати
heading-drop = зниження
heading-test-loss = Втрати $Q$~в~
table-comparison = Зведення теплових втрат до середньорічних умов і їх відношення до нормативних
    .sheet = Зіставлення
group-actual-loss = Фактичні втрати
heading-in-test = під час випробувань
heading-annual = середньорічні
heading-specific-norm = Норма $q$~н~
table-form-5 = Порівняння фактичних і нормативних теплових втрат (за формою таблиці 5 ЦЕ-0002)
    .sheet = Форма 5 ЦЕ-0002
heading-quantity-symbol = Величина
norm-at-diameter = { $norm } для $d$~зовн~ = { $outer } мм
note-form-5 = Індекси: «п» і «зв» – подавальна та зворотна лінії; «вип» – втрати під час випробувань; «н.вип» – ті самі втрати, зведені до середньорічних умов; «н» – нормативні втрати.
row-q-supply-test = $Q$~п.вип~
row-q-return-test = $Q$~зв.вип~
row-q-annual = $Q$~н.вип~
row-q-supply-annual = $Q$~п.н.вип~
row-q-return-annual = $Q$~зв.н.вип~
row-specific = $q$~н~
row-specific-supply = $q$~п.н~
row-specific-return = $q$~зв.н~
row-q-norm = $Q$~н~
row-q-supply-norm = $Q$~п.н~
row-q-return-norm = $Q$~зв.н~
row-k = $K$
row-k-supply = $K$~п~
row-k-return = $K$~зв~
table-heat-ratios = Оцінка випробуваних ділянок
    .sheet = Оцінка
k-within = у межах норми
k-above = понад норму
k-borderline = { $state }, але 1,1 входить в інтервал
k-above-within-error = перевищення в межах похибки
k-not-judged = оцінку не встановлено
ring-doubt-no-cooling = охолодження води не виявлено
ring-doubt-small-cooling = охолодження води замале для точного вимірювання
ring-doubt-suspect-thermometer = покази термометра на межі ділянки сумнівні
ring-doubt-large-makeup = великий витік із кола
ring-doubt-unsteady-regime = режим не усталився
ring-doubt-short-log = основний режим закороткий або відліків замало
ring-doubt-implausible-ratio = значення неправдоподібне
figure-k = Відношення фактичних теплових втрат до нормативних
figure-worst-k = Найбільші відношення фактичних теплових втрат до нормативних ({ $count } з { $total })
axis-k = Відношення втрат $K$
key-k-limit = межа $K$ = 1,1
table-groups = Середньорічні експлуатаційні теплові втрати мережі
    .sheet = Норма мережі
heading-group = Ділянки
heading-operating-loss = Експлуатаційна норма
norm-group-tested = випробувані
norm-group-similar = аналогічні випробуваним
norm-group-other = інші
table-months = Експлуатаційна норма теплових втрат за місяцями
    .sheet = За місяцями
group-hourly-loss = Годинні втрати
heading-underground = підземні ділянки
heading-overhead = надземні ділянки
heading-period-loss = Втрати за місяць
figure-months = Експлуатаційна норма теплових втрат мережі за місяцями
table-repairs = Ділянки, ізоляцію яких слід відновити
    .sheet = Ремонт
heading-excess = Втрати понад норму
heading-yearly-excess = Те саме за рік
note-uncertain-repair = \* Значення 1,1 входить в інтервал $K$: перевищення може пояснюватися похибкою приладів.

## Програма випробувань

title-thermal-plan = Робоча програма
    .subtitle = випробувань водяної теплової мережі на теплові втрати
fact-ring-drop = Зниження температури води в колі за формулою (14) ЦЕ-0002, °C
fact-mean-ambient = Середня для кола температура середовища під час випробувань за формулою (17) ЦЕ-0002, °C
fact-mean-annual-ambient = Середня для кола середньорічна температура середовища за формулою (18) ЦЕ-0002, °C
fact-ring-supply = Температура води в подавальній лінії на джерелі за формулою (15) ЦЕ-0002, °C
fact-ring-return = Температура води у зворотній лінії на джерелі за формулою (16) ЦЕ-0002, °C
fact-mean-supply = Середня температура води в подавальній лінії за формулою (22) ЦЕ-0002, °C
fact-mean-return = Середня температура води у зворотній лінії за формулою (23) ЦЕ-0002, °C
fact-expected-loss = Очікувані теплові втрати кола за формулою (19) ЦЕ-0002
fact-ring-flow = Витрата мережної води за формулою (25) ЦЕ-0002, т/год
fact-ring-makeup = Очікуване підживлення, т/год
fact-ring-head-needed = Очікувані втрати напору в колі, м
fact-ring-fastest = Найбільша швидкість води, м/с
fact-ring-time = Час проходження води колом за формулою (26) ЦЕ-0002, год
table-expected-losses = Очікувані теплові втрати
    .sheet = Очікувані втрати
group-specific-loss = Питомі втрати
heading-both = обидві лінії
heading-expected-loss = Втрати
table-observation-points = Точки спостереження
    .sheet = Точки спостереження
heading-stretch-share = Частка попередньої ділянки в матеріальній характеристиці кола
table-stages = Етапи випробувань
    .sheet = Етапи
group-duration = Тривалість, год
heading-reading-step = Інтервал між відліками, хв
stage-warm-up = Прогрівання ґрунту та вихід на усталений режим
stage-main = Основний режим
stage-wave = Температурна хвиля
work-insulation = Оглянути ділянки кола й відновити пошкоджену ізоляцію
work-chambers = Осушити камери та канали, перевірити дренажі
work-jumper = Установити циркуляційну перемичку в кінці кола
work-wells = Установити й очистити гільзи для термометрів, залити їх оливою
work-ring-meters = Установити повірені витратоміри мережної та підживлювальної води
heading-jumper-temperature = Температура води, °C
group-ambient = Температура навколишнього середовища, °C

## Наказ № 511

kind-of-period = { $kind }, { $period }
requirement-ring-share = На коло припадає щонайменше { $limit } % матеріальної характеристики мережі
requirement-ring-makeup = Підживлення за годину не більше за { $limit } % місткості кола
note-atypical = \* За вирахуванням нормативних втрат нехарактерних відрізків.
operation-set-regime = Установити на джерелі витрату, температуру й тиск за технічною програмою
table-order-network = Матеріальна характеристика водяної теплової мережі (за формою таблиці 1 додатка 9 до наказу № 511)
    .sheet = Дод. 9, табл. 1
table-order-kinds = Зведена матеріальна характеристика (за формою таблиці 2 додатка 9 до наказу № 511)
    .sheet = Дод. 9, табл. 2
table-order-ring = Матеріальна характеристика випробовуваних ділянок (за формою таблиці 3 додатка 9 до наказу № 511)
    .sheet = Дод. 9, табл. 3
table-order-climate = Середньомісячні та середньорічні температури (за формою таблиці 4 додатка 9 до наказу № 511)
    .sheet = Дод. 9, табл. 4
table-order-losses = Результати розрахунку теплових втрат (за формою таблиці 5 додатка 9 до наказу № 511)
    .sheet = Дод. 9, табл. 5
table-order-comparison = Результати зіставлення теплових втрат (за формою таблиці 6 додатка 9 до наказу № 511)
    .sheet = Дод. 9, табл. 6
heading-outer-m = Зовнішній діаметр $d$~зовн~, м
heading-design-period = Період проєктування
heading-test-ambient = навколишнього середовища
group-working-hours = Кількість годин роботи
heading-commissioned = Рік введення в експлуатацію
heading-kind-and-period = Тип прокладання, конструкція ізоляції, період проєктування
row-annual = За рік
heading-network-flow = $G$~м~, т/год
heading-makeup-flow = $G$~пж~, т/год
heading-typical-loss = Те саме без урахування втрат на нехарактерних відрізках
heading-annual-loss = Фактичні втрати, зведені до середньорічних умов
working-state-thermal = Температура й витрата води на джерелі відповідають експлуатаційному режиму; відгалуження та абонентів відключають операціями з наступної таблиці.
working-rules-thermal = Температури й витрати записують одночасно в усіх точках: під час прогрівання через 10–30 хв, в основному режимі та під час температурної хвилі не рідше ніж через 10 хв. Якщо витрата відхилилася більш ніж на 2 % або температура в подавальній лінії більш ніж на 0,5 °C, режим відновлюють і відлік часу основного режиму починають заново. Якщо підживлення перевищує 0,5 % місткості кола за годину, шукають і усувають витік.
