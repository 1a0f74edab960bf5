en-GB:
  unit_class_name_lamplighter: "Lamplighter"
  unit_description_lamplighter: "An unarmed scout that sees far, and heals an ally beside it."
  ui_unit_verbs_kindle: "Kindle"
