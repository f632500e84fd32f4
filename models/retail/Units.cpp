#include "models/retail/Units.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringList>
#include <array>

namespace evertill {

namespace {

/// The metric weights are numbered by their places below a kilogram.
enum class UnitKind { Kilogram, Hectogram, Decagram, Gram, Pound, Ounce, OtherWeight, OtherMeasure, Piece };

QString unitKey(const QString &unit)
{
    static const QRegularExpression trimmings(R"(\A\s*(?:(?:per|pro|por|par|je|le|al|el|за|za)\s|[每/])|[\s."'״׳])");
    return unit.normalized(QString::NormalizationForm_KC).toCaseFolded().remove(trimmings);
}

const QHash<QString, UnitKind> &unitsByKey()
{
    static const QHash<QString, UnitKind> table = [] {
        using enum UnitKind;
        const QList<std::pair<UnitKind, QString>> lists{
            {Kilogram,
             "kg kgm kgr kilo kilogram kilogramm kilogramme kilogramo kilogrammo kilogrammi kilogramma kilograma kilogramy "
             "kilogramų kilogramas kiló kíló quilo quilograma chilo chili chilogrammo chilogrammi ký kí cân kilôgam кг кило "
             "килограмм килограмма килограм кілограм килограми κιλό κιλά κιλο κιλα κγ χγρ 公斤 千克 キロ キログラム 킬로 킬로그램 키로 "
             "كغ كغم كجم كج كلغ كيلو كيلوغرام كيلوجرام کیلو کیلوگرم کلو کلوگرام קג קילו קילוגרם กก กิโล กิโลกรัม โล किलो किग्रा किलोग्राम "
             "কেজি কিলো கிலோ కిలో კგ կգ"},
            {Hectogram, "100g 100gr 100gram 100gramm 100г 100гр 100克 100グラム hg hekto hektogram etto etti ขีด lạng"},
            {Decagram, "dag dkg deka"},
            {Gram,
             "g gr gm grm gram gramm gramme gramo grammo grammi grama gramma gramy gam г гр грамм грам γρ γραμμάρια "
             "γραμμάριο 克 公克 グラム 그램 غ غم جم غرام جرام گرم גרם גר กรัม ग्राम গ্রাম"},
            {Pound, "lb pound"},
            {Ounce, "oz ounce"},
            {OtherWeight, "libra livre pfund onza once unze ons фунт 斤 市斤 台斤 两 兩 磅 근 kati catty tola رطل"},
            {OtherMeasure,
             "l lt ltr litre liter litro litri litr litra lít dl cl ml millilitre milliliter mililitro gal gallon galón floz qt "
             "quart л мл литр літр литър λίτρο λίτρα λτ 升 公升 毫升 リットル 리터 لتر مل لیتر ליטר ลิตร लीटर লিটার "
             "m mt mtr metre meter metro metri metr metru mètre mét méter lfm lm mb cm mm centimetre centimeter yd yard ft foot "
             "feet in inch inches м см мм метр метър пм μέτρο μέτρα 米 公尺 厘米 公分 メートル 미터 متر سم מטר เมตร मीटर মিটার "
             "m2 qm mq sqm sqft ft2 m3 cbm м2 м3 квм τμ 平方米 平米 "
             "h hr hour std stunde stunden hora heure ora ore uur godz saat ч час ώρα 小时 小時 時間 시간 ساعة שעה ชั่วโมง घंटा "
             "min minute minuten minuto мин"}};
        QHash<QString, UnitKind> kinds;
        for (const auto &[kind, words] : lists) {
            for (const QString &word : words.split(u' '))
                kinds.insert(unitKey(word), kind);
        }
        return kinds;
    }();
    return table;
}

UnitKind kindOfUnit(const QString &unit)
{
    if (unit.isEmpty())
        return UnitKind::Piece;
    // Of "Kilogram (kg)" and "Litre(s)", the word before the bracket. "Bag (kg)" is a bag.
    const QString key = unitKey(unit).section(u'(', 0, 0, QString::SectionSkipEmpty).remove(u')');
    const QHash<QString, UnitKind> &kinds = unitsByKey();
    return kinds.value(key, key.size() > 2 && key.endsWith(u's') ? kinds.value(key.chopped(1), UnitKind::Piece)
                                                                 : UnitKind::Piece);
}

} // namespace

bool isMeasure(const QString &unit)
{
    return kindOfUnit(unit) != UnitKind::Piece;
}

bool isWeight(const QString &unit)
{
    return kindOfUnit(unit) <= UnitKind::OtherWeight;
}

std::optional<int> placesBelowKilogram(const QString &unit)
{
    const UnitKind kind = kindOfUnit(unit);
    return kind <= UnitKind::Gram ? std::optional(int(kind)) : std::nullopt;
}

std::optional<qint64> nanogramsIn(const QString &unit)
{
    constexpr std::array<qint64, 6> weights{1'000'000'000'000, 100'000'000'000, 10'000'000'000,
                                            1'000'000'000,     453'592'370'000, 28'349'523'125};
    const UnitKind kind = kindOfUnit(unit);
    return kind <= UnitKind::Ounce ? std::optional(weights.at(size_t(kind))) : std::nullopt;
}

} // namespace evertill
