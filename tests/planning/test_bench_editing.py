from virtuallab.planning.bench_editing import BenchDraft


def test_editing_a_certificate_that_is_a_file_loses_nothing_of_it(tmp_path):
    (tmp_path / "probe.toml").write_text("U = 0.005\npolynomial = [0.01, 1.0]\n")
    (tmp_path / "bench.toml").write_text(
        'rig = "pvt"\n[instruments.thermometer]\ncertificate = "probe.toml"\n'
    )
    draft, keys = (
        BenchDraft("pvt", tmp_path / "bench.toml"),
        ("instruments", "thermometer", "certificate", "U"),
    )
    assert draft.value(keys) == 0.005
    draft.set(keys, 0.007)
    certificate = draft.bench().instruments["thermometer"].certificate
    assert (certificate.U, certificate.polynomial) == (0.007, [0.01, 1.0])
