import audioEvent from '../../../schemas/audio-event.json';
import campaign from '../../../schemas/campaign.json';
import colours from '../../../schemas/colours.json';
import dirMeta from '../../../schemas/dir-meta.json';
import gameplay from '../../../schemas/gameplay.json';
import aiProfiles from '../../../schemas/gameplay/ai-profiles.json';
import arcadeMaps from '../../../schemas/gameplay/arcade-maps.json';
import arcades from '../../../schemas/gameplay/arcades.json';
import biomes from '../../../schemas/gameplay/biomes.json';
import codex from '../../../schemas/gameplay/codex.json';
import commanders from '../../../schemas/gameplay/commanders.json';
import cutsceneBackgrounds from '../../../schemas/gameplay/cutscene-backgrounds.json';
import cutsceneProps from '../../../schemas/gameplay/cutscene-props.json';
import cutsceneSfx from '../../../schemas/gameplay/cutscene-sfx.json';
import cutsceneVfx from '../../../schemas/gameplay/cutscene-vfx.json';
import decorations from '../../../schemas/gameplay/decorations.json';
import factions from '../../../schemas/gameplay/factions.json';
import fish from '../../../schemas/gameplay/fish.json';
import gallery from '../../../schemas/gameplay/gallery.json';
import gizmos from '../../../schemas/gameplay/gizmos.json';
import grooves from '../../../schemas/gameplay/grooves.json';
import localisedImages from '../../../schemas/gameplay/localised-images.json';
import locationHighlightButtons from '../../../schemas/gameplay/location-highlight-buttons.json';
import locationHighlights from '../../../schemas/gameplay/location-highlights.json';
import mapIcons from '../../../schemas/gameplay/map-icons.json';
import menuBackgrounds from '../../../schemas/gameplay/menu-backgrounds.json';
import modifyingUnitClasses from '../../../schemas/gameplay/modifying-unit-classes.json';
import music from '../../../schemas/gameplay/music.json';
import screenFilters from '../../../schemas/gameplay/screen-filters.json';
import stateUis from '../../../schemas/gameplay/state-uis.json';
import terrains from '../../../schemas/gameplay/terrains.json';
import tilesets from '../../../schemas/gameplay/tilesets.json';
import triggerActions from '../../../schemas/gameplay/trigger-actions.json';
import triggerConditions from '../../../schemas/gameplay/trigger-conditions.json';
import tutorialScripts from '../../../schemas/gameplay/tutorial-scripts.json';
import unitClass from '../../../schemas/gameplay/unit-class.json';
import unitClasses from '../../../schemas/gameplay/unit-classes.json';
import units from '../../../schemas/gameplay/units.json';
import unlocks from '../../../schemas/gameplay/unlocks.json';
import verbs from '../../../schemas/gameplay/verbs.json';
import weapons from '../../../schemas/gameplay/weapons.json';
import weatherFrequencies from '../../../schemas/gameplay/weather-frequencies.json';
import weather from '../../../schemas/gameplay/weather.json';
import worldMaps from '../../../schemas/gameplay/world-maps.json';
import groovebench from '../../../schemas/groovebench.json';
import manifest from '../../../schemas/manifest.json';
import map from '../../../schemas/map.json';
import meta from '../../../schemas/meta.json';
import strings from '../../../schemas/strings.json';
import triggers from '../../../schemas/triggers.json';

/** The files of `schemas/`, by their path in it. */
export const SCHEMA_FILES: Record<string, unknown> = {
  'audio-event.json': audioEvent,
  'campaign.json': campaign,
  'colours.json': colours,
  'dir-meta.json': dirMeta,
  'gameplay.json': gameplay,
  'gameplay/ai-profiles.json': aiProfiles,
  'gameplay/arcade-maps.json': arcadeMaps,
  'gameplay/arcades.json': arcades,
  'gameplay/biomes.json': biomes,
  'gameplay/codex.json': codex,
  'gameplay/commanders.json': commanders,
  'gameplay/cutscene-backgrounds.json': cutsceneBackgrounds,
  'gameplay/cutscene-props.json': cutsceneProps,
  'gameplay/cutscene-sfx.json': cutsceneSfx,
  'gameplay/cutscene-vfx.json': cutsceneVfx,
  'gameplay/decorations.json': decorations,
  'gameplay/factions.json': factions,
  'gameplay/fish.json': fish,
  'gameplay/gallery.json': gallery,
  'gameplay/gizmos.json': gizmos,
  'gameplay/grooves.json': grooves,
  'gameplay/localised-images.json': localisedImages,
  'gameplay/location-highlight-buttons.json': locationHighlightButtons,
  'gameplay/location-highlights.json': locationHighlights,
  'gameplay/map-icons.json': mapIcons,
  'gameplay/menu-backgrounds.json': menuBackgrounds,
  'gameplay/modifying-unit-classes.json': modifyingUnitClasses,
  'gameplay/music.json': music,
  'gameplay/screen-filters.json': screenFilters,
  'gameplay/state-uis.json': stateUis,
  'gameplay/terrains.json': terrains,
  'gameplay/tilesets.json': tilesets,
  'gameplay/trigger-actions.json': triggerActions,
  'gameplay/trigger-conditions.json': triggerConditions,
  'gameplay/tutorial-scripts.json': tutorialScripts,
  'gameplay/unit-class.json': unitClass,
  'gameplay/unit-classes.json': unitClasses,
  'gameplay/units.json': units,
  'gameplay/unlocks.json': unlocks,
  'gameplay/verbs.json': verbs,
  'gameplay/weapons.json': weapons,
  'gameplay/weather-frequencies.json': weatherFrequencies,
  'gameplay/weather.json': weather,
  'gameplay/world-maps.json': worldMaps,
  'groovebench.json': groovebench,
  'manifest.json': manifest,
  'map.json': map,
  'meta.json': meta,
  'strings.json': strings,
  'triggers.json': triggers,
};
