-- state only: There are no boats to hop onto.
return require("component")({ embark_speed = 10 }, { SetEmbarkable = "embarkable" })
