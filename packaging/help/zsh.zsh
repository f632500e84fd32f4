local offer=$(_PROGRAM_offer "$PREFIX" "${(@)words[2,CURRENT-1]}")
case $offer in
:files) _files ;;
:folders) _files -/ ;;
*) compadd -- ${(f)offer} ;;
esac
