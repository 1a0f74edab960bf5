// The game's conditions and actions. Packing must not depend on a copy of the game, so their parameters stand here too.

/** A sentence in our words, in which {0} is the first parameter, and the types of the parameters. */
export type Phrase = [sentence: string, types: string];

export const GAME_CONDITIONS: Record<string, Phrase> = {
  start_of_turn: ['a turn starts', ''],
  end_of_turn: ['a turn ends', ''],
  end_of_unit_turn: ['a unit has acted', ''],
  check_map_flag: ['{0} is {1}', 'map_flag boolean'],
  check_campaign_flag: ['campaign flag {0} is {1}', 'campaign_flag boolean'],
  check_party_member: ['“in the party” is {1} for {0}', 'character boolean'],
  check_map_counter: ['{0} is {1} {2}', 'counter operator integer'],
  counter_compare: ['{0} is {1} {2}', 'counter operator counter'],
  current_turn_number: ['the turn number is {0} {1}', 'operator integer'],
  check_funds: ['{0} has {1} {2} gold', 'player_star operator integer'],
  unit_presence: ['{0} has {1} {2} of {3} {4}', 'player_neutral_star operator integer unit_class_star location_star'],
  player_turn: ['it is the turn of {0}', 'player'],
  number_of_opponents: ['{0} has {1} {2} opponents', 'player operator integer'],
  unit_lost: ['{1} loses {0} {2}', 'unit_class_star player location_star'],
  unit_killed: [
    '{0} of {1} kills {2} of {3} {4}',
    'unit_class_star player_star unit_class_star player_star location_star',
  ],
  unit_health: [
    '{0} has {1} {2} of {3} {4} with health {5} {6}',
    'player_neutral_star operator integer unit_class_star location_star operator integer',
  ],
  unit_groove: [
    '{0} has {1} {2} of {3} {4} with a groove {5} {6}% charged',
    'player_neutral_star operator integer unit_class_star location_star operator integer',
  ],
  unit_visible: ['{3} can see {0} of {1} {2}', 'unit_class_star player_neutral_star location_star player_star'],
  player_victorious: ['{0} has won', 'player'],
  number_of_stars_map: ['the map has earned more than {0} stars', 'integer'],
  number_of_stars_campaign: ['the campaign has earned more than {0} stars', 'integer'],
  number_of_stars_after_victory: ['a win now would earn {0} {1} stars', 'operator integer'],
  check_gizmo_state: ['{0} {1} gizmos {2} are {3}', 'operator integer location_star boolean'],
};

export const GAME_ACTIONS: Record<string, Phrase> = {
  set_map_flag: ['switch {0} {1}', 'map_flag boolean'],
  toggle_map_flag: ['switch {0} from on to off, or back', 'map_flag'],
  set_campaign_flag: ['switch campaign flag {0} {1}', 'campaign_flag boolean'],
  set_party_member: ['switch “in the party” {1} for {0}', 'character boolean'],
  add_campaign_cutscene: ['queue cutscene {0} for after the match', 'cutscene'],
  modify_counter: ['change the variable {0}: {1} {2}', 'counter operation integer'],
  counter_arithmetics: ['set {0} to {1} {2} {3}', 'counter counter arithmetic_operation counter'],
  counter_random: ['set {0} to a random number from {1} to {2}', 'counter integer integer'],
  count_units: [
    'count {0} of {1} {2}, and keep the number in {3}',
    'unit_class_star player_neutral_star location_star counter',
  ],
  spawn_unit: ['give {2} a new {0} {1} (skip the animation: {3})', 'unit_class location player_neutral boolean'],
  remove_units: ['remove {0} of {2} {1}', 'unit_class_star location_star player_neutral_star'],
  modify_gold: ['change the gold of {0}: {1} {2}', 'player_star operation integer'],
  modify_health: [
    'change the health of {0} of {2} {1}: {3} {4}',
    'unit_class_star location_star player_neutral_star operation integer',
  ],
  modify_groove: [
    'change the groove of {0} of {2} {1}: {3} {4}%',
    'unit_class_star location_star player_neutral_star operation integer',
  ],
  set_unit_spent: [
    'switch “has acted” {3} for {0} of {2} {1}',
    'unit_class_star location_star player_neutral_star boolean',
  ],
  set_damage_taken: [
    'let {0} of {2} {1} take {3}% of the usual damage',
    'unit_class_star location_star player_neutral_star integer',
  ],
  convert: ['hand {0} of {1} {2} to {3}', 'unit_class_star player_neutral_star location_star player_neutral'],
  change_unit_type: ['turn {0} of {1} {2} into {3}', 'unit_class_star player_neutral_star location_star unit_class'],
  unit_teleport: [
    'move {0} of {1} {2} to a free tile {3} (skip the animation: {4})',
    'unit_class_star player_neutral_star location_star location boolean',
  ],
  transfer_health: [
    '{3} the health of {0} of {1} {2}, with {4} as its store',
    'unit_class_star player_neutral_star location_star transfer_type counter',
  ],
  transfer_groove: [
    '{3} the groove of {0} of {1} {2}, with {4} as its store',
    'unit_class_star player_neutral_star location_star transfer_type counter',
  ],
  transfer_gold: ['{1} the gold of {0}, with {2} as its store', 'player_star transfer_type counter'],
  transfer_gizmo_state: [
    '{1} the state of the gizmos {0}, with {2} as its store',
    'location_star transfer_type map_flag',
  ],
  victory: ['let {0} win', 'player'],
  eliminate: ['let {0} lose', 'player'],
  change_team: ['put {0} in team {1}', 'player team'],
  message: ['show the message {0}', 'string'],
  dialogue_box: [
    'have {1} say {2}, looking {0}, with the shout {3}',
    'character_expression character_non_playable string string',
  ],
  dialogue_box_simple: ['have {1} say {2}, looking {0}', 'character_expression character_non_playable string'],
  change_objective: ['change the objective to {0}', 'string'],
  show_objective: ['show the objective', ''],
  wait: ['wait {0} thousandths of a second', 'integer'],
  centre_camera: ['point the camera {0}', 'location'],
  play_cutscene: ['play cutscene {0}', 'cutscene'],
  play_groove_cutscene: ['play the groove cutscene of {0}', 'character_non_playable'],
  play_sound_effect: ['play the sound {0} {1}', 'sound_effect location_star'],
  play_credits: ['roll the credits {0} after the match', 'credits_type'],
  set_map_music: ['change the music to {0}', 'music'],
  set_weather: ['change the weather to {0} in {1} days', 'weather integer'],
  set_match_seed: ['start the luck of the match afresh from the number {0}', 'integer'],
  reveal_fow: ['lift the fog {0} for {1}', 'location_star player_star'],
  update_fog_of_war: ['refresh the fog of war', ''],
  ai_set_profile: ['give the AI of {0} the profile {1}', 'player ai_profile'],
  ai_set_restriction: [
    'switch the AI restriction {3} {4} for {0} of {2} {1}',
    'unit_class_star location_star player_neutral_star ai_restriction boolean',
  ],
  set_location_highlight: [
    'mark the area {0} with {1}, in the colour {2}',
    'location_real location_highlight player_colour_star',
  ],
  set_conditional_location_highlight: [
    'mark the area {0} with {1}, in the colour {2}, from {4} on (hide once a unit is selected: {3})',
    'location_real location_highlight player_colour_star boolean highlight_condition',
  ],
  move_location_to_unit: [
    'move the area {0} onto {1} of {2} {3}',
    'location_real unit_class_star player_neutral_star location_star',
  ],
  move_location_to_location: ['move the area {0} to lie {1}', 'location_real location'],
  location_copy: ['give the area {0} the tiles {1}', 'location_real location'],
  location_boolean_operation: [
    'give the area {0} the tiles {2} {1} {3}',
    'location_real boolean_operation location location',
  ],
  location_move: ['shift the area {0} by {1} across and {2} down', 'location_real integer integer'],
  set_gizmo_state: ['switch the gizmos {0} {1}', 'location_star boolean'],
  toggle_gizmo_state: ['switch the gizmos {0} from on to off, or back', 'location_star'],
  force_action: [
    'make the player use {1} with a unit {0}, moving {2} and aiming {3}; {6} says {7}',
    'location_star action location_star location_star boolean character_expression character string',
  ],
  queue_force_action: [
    'next, make the player use {1} with a unit {0}, moving {2} and aiming {3}; {6} says {7}',
    'location_star action location_star location_star boolean character_expression character string',
  ],
  force_open_ui_tutorial: [
    'make the player open the tutorial {0} {1}; {3} says {4}',
    'tutorial_ui_script location_star character_expression character string map_flag_star boolean',
  ],
  queue_force_open_ui_tutorial: [
    'next, make the player open the tutorial {0} {1}; {3} says {4}',
    'tutorial_ui_script location_star character_expression character string map_flag_star boolean',
  ],
  add_ui_tutorial: ['offer the tutorial {0} {1}', 'tutorial_ui_script location_star map_flag_star boolean'],
};
