#include "tests/fuzz/Targets.h"

#include <QCoreApplication>
#include <QFile>

// libFuzzer's entry points. EVERTILL_FUZZ names the target, and the last argument is the corpus folder.

namespace {

const evertill::FuzzTarget &chosenTarget()
{
    using namespace evertill;
    static const FuzzTarget target =
        QMap<QString, FuzzTarget>{{"amounts", amountTarget()}, {"barcodes", barcodeTarget()},
                                  {"nearby", nearbyTarget()},  {"peers", peerTarget()},
                                  {"pull", pullTarget()},      {"push", pushTarget()},
                                  {"sheets", sheetTarget()},   {"nexo", nexoTarget()},
                                  {"scales", scaleTarget()},   {"zvt", zvtTarget()}}
            .value(qEnvironmentVariable("EVERTILL_FUZZ"));
    Q_ASSERT_X(target.run, "EVERTILL_FUZZ",
               "must be amounts, barcodes, nearby, nexo, peers, pull, push, scales, sheets or zvt");
    return target;
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int *count, char ***arguments)
{
    static const QCoreApplication application(*count, *arguments);
    int number = 0;
    for (const QByteArray &seed : chosenTarget().seeds()) {
        QFile file(QCoreApplication::arguments().last() + "/seed-" + QString::number(++number));
        if (file.open(QIODevice::WriteOnly))
            file.write(seed);
    }
    return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    chosenTarget().run(QByteArray(data, qsizetype(size)));
    return 0;
}
