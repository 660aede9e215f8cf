## Профиль организации

method-profile = Профиль организации
setting-logo = Файл логотипа
    .match = логотип
    .hint = Имя файла SVG, PNG или JPEG, который лежит рядом с профилем.
in-profile = Профиль организации ({ $place }): { $problem }
    .hint = Исправьте файл профиля или заполните заново его бланк.
logo-format = Логотип { $path } имеет неподходящий формат.
    .hint = Сохраните его как SVG, PNG или JPEG.

## Отметки на страницах и акт

page-fingerprint = Контрольный код: { $code }
page-draft = ПРОЕКТ
test-kind-hydraulic = на гидравлические потери
test-kind-thermal = на тепловые потери
test-basis-hydraulic = РД 153-34.1-20.526-00
test-basis-thermal = ЦЕ-0002
short-verdict-stage-2-required = требуется этап 2
short-verdict-control-tests-required = требуются контрольные испытания
short-verdict-stage-2-done = этап 2 проведён
short-verdict-stage-2-not-required = потери напора в допустимых пределах
short-verdict-inconclusive = характеристики не определены
short-verdict-incomplete = нужны дополнительные измерения
short-verdict-within-norm = потери в пределах нормы
short-verdict-above-norm = потери выше нормы
short-verdict-excess-not-confirmed = возможны потери выше нормы
short-verdict-losses-not-determined = потери не определены
key-figure-supply-roughness-mm = средняя шероховатость подающей линии { $value } мм
key-figure-return-roughness-mm = средняя шероховатость обратной линии { $value } мм
key-figure-tested-percent = испытано только { $value } % сети
key-figure-highest-k = наибольшее установленное K для двух линий вместе – { $value }
key-figure-annual-loss-kcal-h = среднегодовая норма потерь { $value } ккал/ч
key-figure-annual-loss-w = среднегодовая норма потерь { $value } Вт
key-figure-yearly-loss-gj = норма за год { $value } ГДж
key-figure-yearly-loss-gcal = норма за год { $value } Гкал
test-kind-norm = норма потерь на год
test-basis-norm = ЦЕ-0002, раздел 7
short-verdict-norm-by-tests = норма рассчитана по результатам испытаний
short-verdict-bare-norm = норма рассчитана без испытаний

## Сравнение с прошлыми испытаниями

not-a-report = В файле { $path } нет результатов испытаний.
    .hint = Укажите отчёт PDF/A-3 или файл с окончанием .results.json от прошлых испытаний.
previous-other-method = Прошлый отчёт относится к испытаниям другого вида.
    .hint = Возьмите для сравнения отчёт по той же методике или уберите его.
previous-other-object = В прошлом отчёте объект назван иначе: «{ $name }».
    .hint = Проверьте, тот ли отчёт взят для сравнения.
previous-is-later = Испытания, взятые для сравнения как прошлые, проведены позже этих.
    .hint = Проверьте даты и отчёт, взятый для сравнения.
table-changes = Сравнение с прошлыми испытаниями
    .sheet = Сравнение
table-changes-hydraulic = Эквивалентная шероховатость, мм, и её интервал 95 % в прошлых и нынешних испытаниях
table-changes-thermal = Отношение потерь $K$ и его интервал 95 % в прошлых и нынешних испытаниях
group-then = Прошлые испытания
group-now = Нынешние испытания
heading-change = Изменение
change-grew = рост
change-fell = снижение
change-within-intervals = в пределах интервалов
change-unknown = сравнить нельзя
change-added = новый участок
change-removed = участка больше нет

## Реестр и дело объекта

title-register = Реестр
    .subtitle = испытаний тепловых сетей
title-inventory = Опись
    .subtitle = отчётов об испытаниях тепловой сети
table-duties = Испытания, которые требуют внимания
    .sheet = Сроки
table-tests = Выполненные работы
    .sheet = Испытания
table-worst = Участки с наибольшими отклонениями
    .sheet = Худшие участки
table-failed = Исходные данные, по которым отчёт не составлен
    .sheet = Ошибки
table-inventory = Отчёты в порядке дат испытаний
heading-test-kind = Вид испытаний или работ
heading-last-test = Дата последних испытаний
heading-next-due = Срок очередных испытаний
heading-standing = Состояние
heading-verdict = Вывод
heading-key-figures = Основные результаты
heading-signed = Эл. подпись
heading-loss-ratio = Отношение потерь
heading-workbook = Файл исходных данных
heading-file = Файл
heading-fingerprint = Контрольный код
heading-number-and-code = Номер отчёта; контрольный код
standing-overdue = срок истёк
standing-due-within-year = срок истекает в течение года
standing-unfinished = не завершены
standing-never-done = не проводились
standing-undated = без даты
standing-postdated = дата позже даты реестра
standing-valid = результаты действительны
standing-superseded = заменены

## Испытания с перемычкой в реестре

test-kind-jumper = на гидравлические потери с перемычкой
test-basis-jumper = ЦЕ-0002
short-verdict-as-designed = трение соответствует расчётному
short-verdict-above-design = трение выше расчётного
short-verdict-blockage = есть признаки засора
short-verdict-within-error = превышение трения не установлено
short-verdict-source-only = испытано только оборудование источника
key-figure-highest-beta = наибольшее β = { $value }
key-figure-least-capacity = наименьшая пропускная способность { $value } от расчётной
table-changes-jumper = Коэффициент β и его интервал 95 % в прошлых и нынешних испытаниях

## Обследования и расчёты в реестре

standing-no-term = срок не установлен
previous-not-compared = Отчёты по этой методике между собой не сравниваются.
    .hint = Уберите прошлый отчёт.
test-kind-balancing = качество наладки
test-basis-balancing = И. М. Сапрыкин, «Метод контроля качества наладки в системах теплоснабжения»
short-verdict-balanced = наладка не требуется
short-verdict-needs-adjustment = требуется наладка
short-verdict-supply-off-chart = нарушен температурный график
short-verdict-readings-doubtful = нужны повторные измерения
key-figure-least-supplied = наименьшая обеспеченная нагрузка { $value }
key-figure-most-supplied = наибольшая обеспеченная нагрузка { $value }
key-figure-work-count = потребителей в перечне работ { $value }
key-figure-doubtful-count = потребителей без установленного результата { $value }
test-kind-bare = неизолированные поверхности
test-basis-bare = ЦЕ-0002, раздел 9
short-verdict-losses-found = потери оценены
key-figure-bare-loss-gcal = потери { $value } Гкал в год
test-kind-retrofit = утепление зданий
test-basis-retrofit = А. А. Алексахин и др., статья о тепловых режимах отопительной сети при утеплении зданий
short-verdict-losses-compared = потери сопоставлены
key-figure-loss-before-kw = потери сети до утепления { $value } кВт
key-figure-loss-after-kw = потери сети после утепления { $value } кВт
test-kind-regime = режим сети
test-basis-regime = Н. М. Кидун, «Источники и системы теплоснабжения», главы 2–4
short-verdict-workable = режим обеспечивается
short-verdict-limits-broken = условия режима нарушены
key-figure-design-flow-t-h = расход { $value } т/ч
key-figure-pump-head-m = напор насоса { $value } м
test-kind-insulation = тепловая изоляция
test-basis-insulation = Н. М. Кидун, «Источники и системы теплоснабжения», глава 5
short-verdict-calculated = потери рассчитаны
short-verdict-targets-missed = условия не выполнены
key-figure-insulation-loss-kw = потери { $value } кВт
test-kind-strength = прочность
test-basis-strength = Н. М. Кидун, «Источники и системы теплоснабжения», разделы 6.4 и 6.5
short-verdict-holds = прочность обеспечена
short-verdict-overstressed = прочность не обеспечена
key-figure-utilisation = наибольшая доля допускаемого напряжения { $value }
