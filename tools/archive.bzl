"""One static library from a target and everything it depends on."""

def _static_archive(context):
    objects = []
    for linker_input in context.attr.library[CcInfo].linking_context.linker_inputs.to_list():
        for library in linker_input.libraries:
            objects += library.objects or library.pic_objects
    archive = context.actions.declare_file("lib%s.a" % context.attr.stem)

    # "q" appends, so that objects of the same name from different packages are all kept.
    context.actions.run_shell(
        inputs = objects,
        outputs = [archive],
        command = 'ar qcsD "$@"',
        arguments = [file.path for file in [archive] + objects],
        use_default_shell_env = True,
    )
    return [DefaultInfo(files = depset([archive]))]

static_archive = rule(
    implementation = _static_archive,
    attrs = {
        "library": attr.label(providers = [CcInfo]),
        "stem": attr.string(doc = "The archive is named lib<stem>.a."),
    },
)
