// Made by scripts/assets.mjs.

/** The themes in `assets/themes.cjs`, in its order. They are listed here so that a name can be checked without loading that. */
export const CATALOG_NAMES: readonly string[] = `
3024 Day
3024 Night
Aardvark Blue
Abernathy
Adventure
AdventureTime
Afterglow
Alabaster
AlienBlood
Andromeda
Apple Classic
Argonaut
Arthur
AtelierSulphurpool
Atom
AtomOneLight
Aurora
Ayu Mirage
Banana Blueberry
Batman
Belafonte Day
Belafonte Night
BirdsOfParadise
Blazer
Blue Matrix
BlueBerryPie
BlueDolphin
BlulocoDark
BlulocoLight
Borland
Breeze
Bright Lights
Broadcast
Brogrammer
Builtin Dark
Builtin Light
Builtin Pastel Dark
Builtin Solarized Dark
Builtin Solarized Light
Builtin Tango Dark
Builtin Tango Light
C64
CGA
CLRS
Calamity
Chalk
Chalkboard
ChallengerDeep
Chester
Ciapre
Cobalt Neon
Cobalt2
CrayonPonyFish
Cyberdyne
Dark Pastel
Dark+
Darkside
Desert
DimmedMonokai
Django
DjangoRebornAgain
DjangoSmooth
Doom Peacock
DoomOne
DotGov
Dracula+
Dracula
Duotone Dark
ENCOM
Earthsong
Elemental
Elementary
Espresso Libre
Espresso
Everblush
Fahrenheit
Fairyfloss
Fideloper
FirefoxDev
Firewatch
FishTank
Flat
Flatland
Floraverse
ForestBlue
Framer
FrontEndDelight
FunForrest
Galaxy
Galizur
GitHub Dark
Github
Glacier
Grape
Grass
Grey-green
Gruvbox Light
GruvboxDark
GruvboxDarkHard
Guezwhoz
HaX0R_BLUE
HaX0R_GR33N
HaX0R_R3D
Hacktober
Hardcore
Harper
Highway
Hipster Green
Hivacruz
Homebrew
Hopscotch.256
Hopscotch
Hurtado
Hybrid
IC_Green_PPL
IC_Orange_PPL
IR_Black
Jackie Brown
Japanesque
Jellybeans
JetBrains Darcula
Kibble
Kolorit
Konsolas
Lab Fox
Laser
Later This Evening
Lavandula
LiquidCarbon
LiquidCarbonTransparent
LiquidCarbonTransparentInverse
Man Page
Mariana
Material
MaterialDark
MaterialDarker
MaterialDesignColors
MaterialOcean
Mathias
Medallion
Mirage
Misterioso
Molokai
MonaLisa
Monokai Remastered
Monokai Soda
Monokai Vivid
N0tch2k
Neon
Neopolitan
Neutron
Night Owlish Light
NightLion v1
NightLion v2
Nocturnal Winter
Novel
Obsidian
Ocean
Oceanic-Next
OceanicMaterial
Ollie
OneHalfDark
OneHalfLight
Operator Mono Dark
Overnight Slumber
PaleNightHC
Pandora
Paraiso Dark
PaulMillr
PencilDark
PencilLight
Peppermint
Piatto Light
Pnevma
Popping and Locking
Pro Light
Pro
Purple Rain
Rapture
Raycast_Dark
Raycast_Light
Red Alert
Red Planet
Red Sands
Relaxed
Retro
Rippedcasts
Rouge 2
Royal
Ryuuko
Sakura
Scarlet Protocol
SeaShells
Seafoam Pastel
Seti
Shaman
Slate
SleepyHollow
Smyck
Snazzy
SoftServer
Solarized Darcula
Solarized Dark - Patched
Solarized Dark Higher Contrast
SpaceGray Eighties Dull
SpaceGray Eighties
SpaceGray
Spacedust
Spiderman
Spring
Square
Sublette
Subliminal
Sundried
Symfonic
SynthwaveAlpha
Tango Adapted
Tango Half Adapted
Teerb
Terminal Basic
Thayer Bright
The Hulk
Tinacious Design (Dark)
Tinacious Design (Light)
Tomorrow Night Blue
Tomorrow Night Bright
Tomorrow Night Burns
Tomorrow Night Eighties
Tomorrow Night
Tomorrow
ToyChest
Treehouse
Twilight
Ubuntu
UltraDark
UltraViolent
UnderTheSea
Unikitty
Urple
Vaughn
VibrantInk
Violet Dark
Violet Light
WarmNeon
Wez
Whimsy
WildCherry
Wombat
Wryan
Zenburn
arcoiris
ayu
ayu_light
catppuccin-frappe
catppuccin-latte
catppuccin-macchiato
catppuccin-mocha
coffee_theme
cyberpunk
darkermatrix
darkmatrix
deep
dicker's hackdio
duckbones
flexoki-dark
flexoki-light
iTerm2 Dark Background
iTerm2 Default
iTerm2 Light Background
iTerm2 Pastel Dark Background
iTerm2 Smoooooth
iTerm2 Solarized Dark
iTerm2 Solarized Light
iTerm2 Tango Dark
iTerm2 Tango Light
iceberg-dark
iceberg-light
idea
idleToes
jubi
kanagawabones
lovelace
matrix
midnight-in-mojave
neobones_dark
neobones_light
niji
nord-light
nord
primary
purplepeter
rebecca
rose-pine-dawn
rose-pine-moon
rose-pine
seoulbones_dark
seoulbones_light
shades-of-purple
synthwave-everything
synthwave
tokyonight-day
tokyonight-storm
tokyonight
vimbones
wilmersdorf
zenbones
zenbones_dark
zenbones_light
zenburned
zenwritten_dark
zenwritten_light
`
  .trim()
  .split('\n')
