return { Layouts = {} }
