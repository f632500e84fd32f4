import QtQuick
import Evertill.Views

// A product's photo, which is fetched if the till lacks it.
Image {
    required property FileCourier files
    required property string hash
    // Shown instead, if set.
    property string unsaved

    source: unsaved !== "" ? unsaved : hash === "" ? "" : files.photo(hash, files.round)
    sourceSize.width: 400
    fillMode: Image.PreserveAspectCrop
    asynchronous: true
    Accessible.ignored: true
}
