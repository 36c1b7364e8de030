package org.scanwedge.engine.gs1;

/**
 * Every application identifier and the format of its field.
 *
 * <p>Derived from the GS1 Barcode Syntax Dictionary, copyright 2021-2025 GS1 AISBL and 2020-2021 the BWIPP and Zint
 * projects, under the Apache License 2.0. Changed: like rows are merged, and titles, pairings and the checks against
 * code lists are left out.
 */
final class Dictionary {
    /**
     * A row is an identifier or a range, * if the field has a predefined length, and the field's {@link Component}s. In
     * a range each digit runs by itself: 3100-3165 holds 3115 but not 3106.
     */
    static final String ROWS = """
            00        * N18,csum
            01        * N14,csum
            02        * N14,csum
            03        * N14,csum
            10          X..20
            11        * N6,yymmd0
            12        * N6,yymmd0
            13        * N6,yymmd0
            15        * N6,yymmd0
            16        * N6,yymmd0
            17        * N6,yymmd0
            20        * N2
            21          X..20
            22          X..20
            235         X..28
            240-241     X..30
            242         N..6
            243         X..20
            250-251     X..30
            253         N13,csum [X..17]
            254         X..20
            255         N13,csum [N..12]
            30          N..8
            3100-3165 * N6
            3200-3295 * N6
            3300-3375 * N6
            3400-3495 * N6
            3500-3575 * N6
            3600-3695 * N6
            37          N..8
            3900-3909   N..15
            3910-3919   N3 N..15
            3920-3929   N..15
            3930-3939   N3 N..15
            3940-3943   N4
            3950-3955   N6
            400         X..30
            401         X..30,gcppos1
            402         N17,csum
            403         X..30
            410-417   * N13,csum
            420         X..20
            421         N3 X..9
            422         N3
            423         N3 [N3] [N3] [N3] [N3]
            424         N3
            425         N3 [N3] [N3] [N3] [N3]
            426         N3
            427         X..3
            4300-4301   X..35,pcenc
            4302-4306   X..70,pcenc
            4307        X2
            4308        X..30
            4309        N10,latitude N10,longitude
            4310-4311   X..35,pcenc
            4312-4316   X..70,pcenc
            4317        X2
            4318        X..20
            4319        X..30
            4320        X..35,pcenc
            4321-4323   N1,yesno
            4324-4325   N6,yymmd0 N4,hhmi
            4326        N6,yymmdd
            4330-4333   N6 [X1],hyphen
            7001        N13
            7002        X..30
            7003        N6,yymmdd N4,hhmi
            7004        N..4
            7005        X..12
            7006        N6,yymmdd
            7007        N6,yymmdd [N6],yymmdd
            7008        X..3
            7009        X..10
            7010        X..2
            7011        N6,yymmdd [N4],hhmi
            7020-7022   X..20
            7023        X..30,gcppos1
            7030-7039   N3 X..27
            7040        N1 X1 X1 X1,importeridx
            7041        X..4
            710-717     X..20
            7230-7239   X2 X..28
            7240        X..20
            7241        N2
            7242        X..25
            7250        N8,yyyymmdd
            7251        N8,yyyymmdd N4,hhmi
            7252        N1,iso5218
            7253-7254   X..40,pcenc
            7255        X..10
            7256        X..90,pcenc
            7257        X..70,pcenc
            7258        X3,posinseqslash
            7259        X..40,pcenc
            8001        N4,nonzero N5,nonzero N3,nonzero N1,winding N1
            8002        X..20
            8003        N1,zero N13,csum [X..16]
            8004        X..30,gcppos1
            8005        N6
            8006        N14,csum N4,pieceoftotal
            8007        X..34,iban
            8008        N6,yymmdd N2,hh [N2],mi [N2],ss
            8009        X..50
            8010        Y..30,gcppos1
            8011        N..12,nozeroprefix
            8012        X..20
            8013        X..25,csumalpha,gcppos1
            8014        X..25,csumalpha,gcppos1,hasnondigit
            8017-8018   N18,csum
            8019        N..10
            8020        X..25
            8026        N14,csum N4,pieceoftotal
            8030        Z..90
            8040-8041   N15
            8042        N32
            8043        N18 [N..2]
            8110        X..70
            8111        N4
            8112        X..70
            8200        X..70
            90          X..30
            91-99       X..90
            """;

    private Dictionary() {}
}
