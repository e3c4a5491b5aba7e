# Introduction

%{concept:signatures}
