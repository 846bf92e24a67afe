# SPDX-License-Identifier: LGPL-2.1-or-later
"""One package for each kind of stored object. ``storage.schema.Kind`` lists them."""
